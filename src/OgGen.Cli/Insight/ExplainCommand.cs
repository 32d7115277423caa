using System.CommandLine;
using OgGen.Tax;

namespace OgGen.Cli.Insight;

/// <summary><c>oggen explain</c>: how one household's result arose.</summary>
internal sealed class ExplainCommand : Command
{
    private readonly Argument<string[]> words = new("INPUT [VARIABLE]")
    {
        Description = "cps, a file of filing units, or a household such as MARS=2 e00200p=60000 n24=2; "
            + "then the variable to explain, by default combined.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<int> year = new("--year") { Description = "The tax year.", HelpName = "YEAR", Required = true };
    private readonly Option<int?> id = new("--recid") { Description = "The unit's RECID, if there are several.", HelpName = "N" };
    private readonly Option<int?> depth =
        new("--depth") { Description = "Show no more than this many levels.", HelpName = "LEVELS" };
    private readonly Option<bool> all = new("--all") { Description = "Also show what is zero or has no limit." };
    private readonly Option<bool> json = new("--json") { Description = "Print the whole tree as JSON, with every digit." };
    private readonly PolicyOptions policyOptions = new();
    private readonly TaxDataOptions dataOptions;
    private readonly Terminal terminal;

    public ExplainCommand(Terminal terminal)
        : base("explain", "Show how one household's result arose, and what a reform changed.")
    {
        this.terminal = terminal;
        Arguments.Add(words);
        Array.ForEach<Option>(
            [
                year, id, policyOptions.Reform, policyOptions.Baseline, depth, all, json, policyOptions.Assumptions,
                policyOptions.LegacyCpiOffset,
            ],
            Options.Add);
        dataOptions = new TaxDataOptions(this);
        SetAction(Run);
    }

    private void Run(ParseResult parsed)
    {
        var (taxYear, levels) = (parsed.GetValue(year), parsed.GetValue(depth) is < 1
            ? throw new InputException("--depth must be at least 1.")
            : parsed.GetValue(depth));
        var isCell = parsed.GetRequiredValue(words)
            .ToLookup(word => word.Contains('=', StringComparison.Ordinal) && !File.Exists(word));
        string[] names = [.. isCell[false].Skip(isCell[true].Any() ? 0 : 1)];
        var variable = names switch
        {
            [] => Records.Columns.CombinedTax,
            [var name] when !File.Exists(name) && name != TaxDataOptions.Cps => TaxData.Variables[name],
            _ => throw new InputException(
                $"Give either one input or a household, and then at most one variable, not '{string.Join(' ', names)}'."),
        };

        var policies = policyOptions.Read(parsed, terminal);
        var data = isCell[true].Any()
            ? InlineHousehold.Read(isCell[true], taxYear)
            : dataOptions.Load(isCell[false].First(), taxYear, parsed, terminal);
        var (unit, isExact) = (data.Sample([Find(data, parsed.GetValue(id))]), dataOptions.IsExact(parsed));
        var baseline = policies.Reform == Reform.None ? null : policies.BaselineCalculator(unit, taxYear, isExact);
        var explanation = policies.ReformedCalculator(unit, taxYear, isExact)
            .Explain(0, variable, baseline, parsed.GetValue(all));
        if (parsed.GetValue(json))
        {
            terminal.Out.WriteLine(ExplanationText.Json(explanation, hasBaseline: baseline is not null));
            return;
        }

        new ExplanationText(terminal.Out, levels ?? int.MaxValue, parsed.GetValue(all))
            .Write(explanation, hasBaseline: baseline is not null);
    }

    private int Find(TaxData data, int? wanted)
    {
        if (wanted is null)
        {
            return data.Count == 1
                ? 0
                : throw new InputException($"{data.Name} has {TextTable.Number(data.Count, 0)} units. Choose one with --recid.");
        }

        var ids = data.For(data.Year).Read(Records.Columns.Id);
        var position = Array.IndexOf(ids, (double)wanted);
        if (position != Array.LastIndexOf(ids, (double)wanted))
        {
            terminal.Warn($"Several units of {data.Name} have RECID {wanted}. This is the first.");
        }

        return position >= 0 ? position : throw new InputException($"{data.Name} has no unit with RECID {wanted}.");
    }
}
