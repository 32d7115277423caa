using OgGen.Generators.Lowering;
using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Diagnostics;

/// <summary>A result whose old value a calc function needs.</summary>
/// <param name="Row">The row struct.</param>
/// <param name="Column">The result.</param>
/// <param name="Reader">Where it is first needed.</param>
/// <param name="IsKept">Whether it is set on some paths and left as it was on others.</param>
/// <param name="IsReplaced">Whether it is later set to something that does not come from the old value.</param>
/// <param name="IsForeign">Whether another project declares it, and so may set it.</param>
internal sealed record StaleResult(string Row, ColumnModel Column, Origin Reader, bool IsKept, bool IsReplaced, bool IsForeign);

/// <summary>How a calc function uses results.</summary>
/// <param name="Key">The function.</param>
/// <param name="Callees">All that it calls.</param>
/// <param name="Defines">What it sets on every path without reading; null if that is not known.</param>
/// <param name="Needs">What it reads without having set.</param>
internal sealed record ResultUse(
    string Key,
    EquatableArray<string> Callees,
    EquatableArray<(string Row, string Member)>? Defines,
    EquatableArray<StaleResult> Needs);

/// <summary>
/// Finds results that are read too early or not always set. Whether they are depends on the project's other rules.
/// </summary>
internal static class ResultChecks
{
    public static ResultUse Summarise(EntryModel entry, KernelGraph? kernel)
    {
        var callees = entry.Functions.Select(function => function.Key).Where(key => key != entry.Key).ToEquatableArray();
        if (kernel is null)
        {
            return new(entry.Key, callees, null, []);
        }

        if (entry.IsGrouped)
        {
            return GroupResultChecks.Summarise(entry, kernel, callees);
        }

        var stores = kernel.Stores.ToDictionary(store => store.Cell!, store => store.Operands[0]);
        var defines = stores.Keys.Except(kernel.Inputs.Select(input => input.Cell!))
            .Select(cell => (Row(cell), cell.Column.Member));
        var needs = kernel.Inputs.Where(input => input.Cell!.Column.Kind is VariableKind.Result or VariableKind.Intermediate)
            .Select(Describe);
        return new(entry.Key, callees, defines.ToEquatableArray(), needs.ToEquatableArray());

        string Row(Cell cell) => entry.Tables[cell.Table].Row.Name;

        StaleResult Describe(Node input)
        {
            var cell = input.Cell!;
            Node[] stored = stores.TryGetValue(cell, out var value) ? [value] : [];
            var isReplaced = stored.Length > 0 && !KernelGraph.Reach(stored).Contains(input);
            var isKept = KernelGraph.Reach(stored, node => !OnlyChooses(node)).Contains(input);
            return new(Row(cell), cell.Column, input.Origin, isKept, isReplaced, entry.Tables[cell.Table].IsForeign);

            bool OnlyChooses(Node node) => node.Op is Op.Select or Op.LoopResult or Op.Carried
                || (cell.Column.Type == TermType.Bool && node.Type == TermType.Bool);
        }
    }

    public static IEnumerable<DiagnosticInfo> Check(IReadOnlyList<ResultUse> uses, EquatableArray<FunctionPlace> places)
    {
        var definers = uses.SelectMany(use => (use.Defines ?? []).Select(column => (column, use.Key)))
            .ToLookup(x => x.column, x => x.Key);
        var isAllKnown = uses.All(use => use.Defines is not null);
        return uses.SelectMany(use => use.Needs.Select(need => Check(use, need))).OfType<DiagnosticInfo>().Distinct();

        DiagnosticInfo? Check(ResultUse use, StaleResult need)
        {
            var (setters, member) = (definers[(need.Row, need.Column.Member)].ToList(), need.Column.Member.TrimStart('@'));
            var place = places.Find(need.Reader.Function, member) ?? places.Find(use.Key, member);
            var reader = need.Reader.Rule;
            return need.IsReplaced && setters.Intersect(use.Callees).Any()
                    ? DiagnosticInfo.Create(
                        CalcDiagnostics.ReadBeforeWritten,
                        place,
                        reader,
                        member,
                        "before the rule that sets it has run. Call that rule first.")
                : setters.Count > 0 || need.IsForeign || !isAllKnown ? null
                : need.IsKept ? DiagnosticInfo.Create(CalcDiagnostics.SetOnSomePaths, place, reader, member)
                : DiagnosticInfo.Create(
                    CalcDiagnostics.ReadBeforeWritten,
                    place,
                    reader,
                    member,
                    "before any rule sets it. Set it first, or declare it as an input.");
        }
    }
}
