using System.CommandLine;
using System.Globalization;
using OgGen.Json;

namespace OgGen.Commands.Insight;

/// <summary><c>explain</c>: how one record's result arose.</summary>
internal sealed class ExplainCommand : Command
{
    private readonly Argument<string[]> words;
    private readonly YearOption year;
    private readonly Option<string> id;
    private readonly Option<bool> tree = new("--tree") { Description = "Show every rule, value and parameter, as a tree." };
    private readonly Option<int?> depth = new("--depth")
    {
        Description = "Show the tree, to this many levels.",
        HelpName = "LEVELS",
    };
    private readonly Option<bool> all = new("--all") { Description = "Show the tree, also with what is zero or has no limit." };
    private readonly Option<bool> json = new("--json") { Description = "Print the whole tree as JSON, with every digit." };
    private readonly StudyOptions study;
    private readonly Model model;
    private readonly Terminal terminal;

    public ExplainCommand(Model model, Terminal terminal)
        : base("explain", $"Show how one {model.Words.Record}'s result arose, and what a reform changed.")
    {
        (this.model, this.terminal, year) = (model, terminal, new(model));
        var example = model.Variables.Where(column => column.IsRequired && column != model.Schema.Id && column != model.Weight);
        words = new("INPUT [VARIABLE]")
        {
            Description = $"A file of {model.Words.Records}, by default the model's own, or one typed in, such as "
                + $"{string.Concat(example.Select(column => $"{column}=1 "))}{model.ExampleInput}=60000 or in a .json file; "
                + $"then the variable to explain, by default {Usual}.",
        };
        id = new("--recid", "--id") { Description = $"Its {IdName}, if there are several.", HelpName = "N" };
        Arguments.Add(words);
        Array.ForEach<Option>([year, id, tree, depth, all, json], Options.Add);
        study = new(this, model, Takes.Law | Takes.Date | Takes.Baseline | Takes.Reform | Takes.Input | Takes.Calculation);
        SetAction(Run);
    }

    private Column Usual => model.Revenue ?? model.DisposableIncome ?? model.Outcomes[0].Column;

    private string IdName => model.Entities?.Entities[0].Key ?? model.Schema.Id?.Name ?? "row number";

    private void Run(ParseResult parsed)
    {
        var (when, levels) = (parsed.GetValue(year), parsed.GetValue(depth) is < 1
            ? throw new InputException("--depth must be at least 1.")
            : parsed.GetValue(depth));
        Invocation.RequireNoOption(this, parsed.GetValue(words) ?? []);
        var isCell =
            (parsed.GetValue(words) ?? []).ToLookup(word => word.Contains('=', StringComparison.Ordinal) && !File.Exists(word));
        var source = isCell[true].Any()
            ? null
            : isCell[false].Take(1).FirstOrDefault(word => IsInput(word) || model.FindVariable(word) is null);
        string[] names = [.. isCell[false].Skip(source is null ? 0 : 1)];
        var variable = names switch
        {
            [] => Usual,
            [var name] when !IsInput(name) => model.Variable(name),
            _ => throw new InputException(
                $"Give either one input or a household, and then at most one variable, not '{string.Join(' ', names)}'."),
        };

        var setup = study.Read(parsed, terminal, when);
        var typed = isCell[true].Any() ? setup.Model.Household(isCell[true], when) : ReadTyped(setup.Model, source, when);
        var data = typed ?? (setup.Data with { Source = source }).Load(when);
        terminal.Warn(typed?.Warnings ?? []);
        setup.NoteProjection(data);
        var one = setup.Study(data.Sample(Find(data, parsed.GetValue(id))));
        var (reformed, baseline) = (one.Calculate(when, setup.Reformed), setup.Reform.Count == 0 ? null : one.Calculate(when));
        var text = new ExplanationText(
            model, terminal.Out, hasBaseline: baseline is not null, column => reformed.Members(0, column, baseline));
        if (parsed.GetValue(json))
        {
            terminal.Out.WriteLine(text.Json(reformed.Explain(0, variable, baseline, parsed.GetValue(all))));
        }
        else if (parsed.GetValue(tree) || parsed.GetValue(all) || levels is not null)
        {
            text.WriteTree(
                reformed.Explain(0, variable, baseline, parsed.GetValue(all)), levels ?? int.MaxValue, parsed.GetValue(all));
        }
        else
        {
            text.WriteSteps(reformed.Steps(0, variable, baseline), when);
        }
    }

    private bool IsInput(string word) =>
        File.Exists(word) || word == model.Data?.Name
            || (model.Entities is not null && model.FindVariable(word) is null && Directory.Exists(word));

    private Microdata? ReadTyped(Model configured, string? source, int when)
    {
        if (source?.EndsWith(".json", StringComparison.OrdinalIgnoreCase) != true)
        {
            return null;
        }

        var file = JsonFile.Load(source);
        terminal.Warn(file.Warnings);
        return configured.Household(file.Root, when);
    }

    private int Find(Microdata data, string? wanted)
    {
        if (wanted is null)
        {
            return data.Count == 1 ? 0 : throw new InputException(
                $"{data.Name} has {TextTable.Number(data.Count, 0)} {model.Words.Records}. Choose one by its "
                + $"{IdName}, with --recid.");
        }

        var positions = Positions(data, wanted).Take(2).ToList();
        if (positions.Count > 1)
        {
            terminal.Warn($"Several {model.Words.Records} of {data.Name} have {IdName} {wanted}. This is the first.");
        }

        return positions.Count > 0
            ? positions[0]
            : throw new InputException($"{data.Name} has no {model.Words.Record.Split(' ')[^1]} with {IdName} {wanted}.");
    }

    private IEnumerable<int> Positions(Microdata data, string wanted)
    {
        var rows = Enumerable.Range(0, data.Count);
        if (data.Records.First is EntitySet groups)
        {
            return rows.Where(row => groups.Grouping.KeyOf(groups.Entity, row) == wanted);
        }

        var ids = model.Schema.Id is { } column ? data.Records.Read(column) : null;
        return long.TryParse(wanted, CultureInfo.InvariantCulture, out var number)
            ? rows.Where(row => (ids?[row] ?? row + 1) == number)
            : [];
    }
}
