namespace Otsenka.Tests.Methods.Cost;

/// <summary>ОКОФ as users convert it to a plain table.</summary>
public class NotedLookupTests
{
    private const string Table = """
        column: Срок, table: [
          { Код ОКОФ: 330.28.41, Наименование: Оборудование, Группа: 1, Срок: 2, Примечание: инструмент абразивный },
          { Код ОКОФ: 330.28.41.21, Наименование: Станки токарные },
          { Код ОКОФ: 330.28.41.3, Группа: 3, Срок: 5, Примечание: роботы },
          { Код ОКОФ: 330.28.41.3, Группа: 5, Срок: 10, Примечание: станки токарной группы },
          { Код ОКОФ: 330.28.41.31, Группа: 5, Срок: 10 }]
        """;

    [Fact]
    public void An_inherited_note_is_quoted()
    {
        var step = Step.Run("lookup", $"code: 330.28.41.21.110, {Table}");
        step.Gives(2).Warns("class-noted");
        Assert.Contains("абразивный", step.Warnings.Single().Message.ToString());
    }

    [Theory]
    [InlineData("code: 330.28.41.31.110", 10)]
    [InlineData("code: 330.28.41", 2)]
    [InlineData("code: 330.28.41.32, group: 3", 5)]
    public void A_plain_link_an_own_row_or_a_chosen_group_draws_no_warning(string inputs, double life) =>
        Step.Run("lookup", $"{inputs}, {Table}").Gives(life).Warns();

    [Fact]
    public void The_group_of_a_neighbouring_class_is_told_of() =>
        Step.Run("lookup", $"code: 330.28.41.21.110, group: 5, {Table}").Gives(10).Warns("group-of-neighbour");

    [Fact]
    public void A_table_with_dates_tells_of_an_inherited_note_too() =>
        Step.Run("lookup", "code: 28.41, table: [{ code: 28, date: 2010-01-01, life: 2, note: tools }]")
            .Gives(2)
            .Warns("class-noted");

    [Theory]
    [InlineData("class-undecided", $"code: 330.28.41.32, {Table}")]
    [InlineData("group-not-linked", $"code: 330.28.41.31, group: 1, {Table}")]
    [InlineData("table-lacks-code", $"code: 330.28.41.21, exact: true, {Table}")]
    [InlineData("group-needs-notes", "code: 28, group: 1, table: [{ code: 28, life: 5 }]")]
    [InlineData("table-disagrees", "code: 28, table: [{ code: 28, life: 5, note: '' }, { code: 28, life: 7 }]")]
    public void Refuses_what_the_table_does_not_settle(string code, string inputs) =>
        Step.Refuses(code, "lookup", inputs);
}
