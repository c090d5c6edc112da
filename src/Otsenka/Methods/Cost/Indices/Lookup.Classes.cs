using Otsenka.Figures;
using Otsenka.Tables;
using Otsenka.Tables.Classes;
using Otsenka.Wording;

namespace Otsenka.Methods.Cost;

// Looking up in a table whose notes confine its rows to certain assets.
public sealed partial record Lookup
{
    private const int LongestQuote = 200;
    private const int YearsCurrent = 3;

    private bool IsOkof => Table.Origin.IsOkof;

    private Figure ByNotes(Worksheet sheet, NotedTable table, string code)
    {
        var candidates = table.Classifier.CandidatesFor(code, Exact);
        var link = Group is { } group ? Chosen(sheet, table, candidates, group) : Only(sheet, table, candidates);
        var entry = table.EntryOf(link)
            ?? throw sheet.Refuse("life-open", nameof(Column), link.Group, TaxLife.Of(TaxLife.Groups).From);
        if (entry.Fault is { } fault)
            throw new RefusalException(fault);

        if (IsOkof)
            Cite(sheet, link);
        else if (candidates.IsInherited && Group is null)
            sheet.Note("table-wider-code", code, link.Code);
        sheet.Note("found-at", entry.Place.CiteCell());
        sheet.WarnIf(IsOkof && !candidates.IsListed, "class-not-listed", code, candidates.Class!.Code);
        TellOfNote(sheet, link, candidates);
        if (candidates.Neighbours.Contains(link) && candidates.Nearest.All(own => own.Group != link.Group))
            WarnOfNeighbour(sheet, table, link, candidates);
        if (candidates.All.Count > 1 && (IsOkof || link.Note != "" || Group is not null))
            ShowCandidates(sheet, table, candidates, link);

        var unit = IsOkof && table.Values.Key != "group" ? Unit.Years : entry.Unit;
        var origin = new Origin(OriginKind.Input, entry.Place, entry.Place.CiteCell(), Table.Origin.Edition);
        return Figure.Leaf(entry.Value, unit, sheet.Label("cell"), origin);
    }

    private ClassRow Chosen(Worksheet sheet, NotedTable table, CandidateLinks candidates, int group)
    {
        RequireAny(sheet, candidates);
        return candidates.All.FirstOrDefault(link => link.Group == group)
            ?? throw sheet.Refuse("group-not-linked", nameof(Group), group, Code, Listed(sheet, table, candidates));
    }

    // In ОКОФ a note always confines its link. In a user's table it may only name a source, so there it is warned of.
    private ClassRow Only(Worksheet sheet, NotedTable table, CandidateLinks candidates)
    {
        RequireAny(sheet, candidates);
        if (candidates.Nearest.Select(row => table.EntryOf(row)?.Fault).OfType<Notice>().FirstOrDefault() is { } fault)
            throw new RefusalException(fault);
        var link = candidates.Nearest.MinBy(link => link.Note != "");
        var agree = candidates.Nearest.DistinctBy(link => table.EntryOf(link)?.Value).Count() == 1;
        if (!agree && !IsOkof && candidates.Nearest.All(link => link.Note == ""))
            throw sheet.Refuse(
                "table-disagrees",
                table.EntryOf(candidates.Nearest[^1])!.Place,
                table.EntryOf(link!)!.Place
            );
        if (link is null || !agree || (IsOkof && candidates.IsInherited && link.Note != ""))
            throw sheet.Refuse("class-undecided", nameof(Code), Named(candidates), Listed(sheet, table, candidates));
        return link;
    }

    private void RequireAny(Worksheet sheet, CandidateLinks candidates)
    {
        if (candidates.All.Count > 0)
            return;
        throw IsOkof && candidates.IsListed
            ? sheet.Refuse("class-has-no-group", nameof(Code), Named(candidates))
            : sheet.Refuse("table-lacks-code", nameof(Code), Mention.OfTable(Table.Name), Code);
    }

    private void Cite(Worksheet sheet, ClassRow link)
    {
        var file = new Place(Table.Name).CiteCell();
        var edition = Table.Origin.Edition;
        var source = edition is null ? sheet.Texts["okof-undated", file] : sheet.Texts["okof-dated", file, edition];
        var life = TaxLife.Of(link.Group!.Value);
        var years = life.To is null
            ? sheet.Texts["life-over", life.From]
            : sheet.Texts["life-between", life.From, life.To];
        sheet.Note("okof-group", source, link.Code, link.Name, link.Group, years);
        if (edition < sheet.Case.Date.AddYears(-YearsCurrent))
            sheet.Note("okof-old", edition);
    }

    private void TellOfNote(Worksheet sheet, ClassRow link, CandidateLinks candidates)
    {
        if (link.Note == "")
            return;
        if (Group is null && (IsOkof || candidates.IsInherited))
            sheet.Warn("class-noted", link.Code, link.Note);
        else
            sheet.Note("with-note", link.Note);
    }

    private void WarnOfNeighbour(Worksheet sheet, NotedTable table, ClassRow link, CandidateLinks candidates)
    {
        var own =
            candidates.Nearest.Count == 0
                ? sheet.Texts["no-own-group"]
                : Listed(sheet, table, candidates with { Others = [] });
        sheet.Warn("group-of-neighbour", link.Group, link.Code, Code, own);
    }

    private static void ShowCandidates(Worksheet sheet, NotedTable table, CandidateLinks candidates, ClassRow taken) =>
        sheet.Grid(
            "candidates",
            ["candidates.code", "candidates.name", "candidates.value", "candidates.note"],
            candidates.All.Select(link =>
                GridRow.Of(link.Code, link.Name, Gives(sheet, table, link), link.Note) with
                {
                    Style = link == taken ? RowStyle.Strong : RowStyle.Normal,
                }
            )
        );

    private string Named(CandidateLinks candidates) =>
        candidates is { IsListed: true, Class.Name: not "" and var name } ? $"{Code} ({name})" : $"{Code}";

    private static Text Listed(Worksheet sheet, NotedTable table, CandidateLinks candidates) =>
        Text.Join(
            "; ",
            candidates.All.Select(link =>
                sheet.Texts[
                    link.Note == "" ? "candidate" : "candidate-noted",
                    Gives(sheet, table, link),
                    link.Code,
                    Spelling.Excerpt(link.Note, LongestQuote)
                ]
            )
        );

    private static Text Gives(Worksheet sheet, NotedTable table, ClassRow link) =>
        link.Group is { } group ? sheet.Texts["group-number", group] : Text.Of(table.EntryOf(link)?.Value);
}
