using System.Collections.Concurrent;
using Otsenka.Cases;
using Otsenka.Figures;
using Otsenka.Files.Cases;
using Otsenka.Methods;

namespace Otsenka.Web.Editing;

/// <summary>What a method's result is for. A new step cannot run yet, so the method's own example tells.</summary>
/// <param name="Approach">The approach whose market value it is.</param>
/// <param name="Kind">The kind of value that it gives.</param>
/// <param name="IsMoney">True where it is an amount.</param>
/// <param name="Serves">The inputs of later steps that take such a result.</param>
internal sealed record StepRole(Approach? Approach, KindOfValue? Kind, bool IsMoney, string[] Serves)
{
    private static readonly ConcurrentDictionary<string, StepRole> Known = new();

    public static StepRole Of(MethodEntry method) => Known.GetOrAdd(method.Id, _ => FromExample(method));

    private static StepRole FromExample(MethodEntry method)
    {
        var step = CaseFile.Parse(method.Example).Run().Steps.Last(step => step.Entry == method);
        var isMoney = step.Value.Unit.IsMoney;
        var isValue = isMoney && step.Basis.Kind == KindOfValue.Market && method.Id != Wiring.Reconciliation;
        return new(
            isValue ? step.Basis.Approach : null,
            step.Basis.Kind,
            isMoney,
            isValue ? [] : Served(method, step.Value.Unit)
        );
    }

    private static string[] Served(MethodEntry method, Unit unit) =>
        method switch
        {
            { Id: "net-income" } => ["income"],
            { Id: "discount-rate" } => ["rate"],
            { Id: "underuse-obsolescence" } => ["external"],
            { Id: "age-mileage-wear" } => ["wear", "physical"],
            { Id: "diminished-value" } => ["diminished-value"],
            { Topic: Topic.Wear } when unit == Unit.Share => ["physical", "wear"],
            { Topic: Topic.Obsolescence } when unit == Unit.Share => ["functional"],
            { Topic: Topic.Cost } when unit.IsMoney => ["new-price"],
            _ => [],
        };
}
