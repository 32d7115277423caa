using System.CommandLine;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Commands.Options;

/// <summary>The groups of options that a command takes.</summary>
[Flags]
internal enum Takes
{
    None = 0,

    /// <summary>What makes current law: the model's own options, and the growth factors.</summary>
    Law = 1,
    Baseline = 2,
    Reform = 4,

    /// <summary>How to read and age records.</summary>
    Input = 8,

    /// <summary>Those, and <c>--data</c> to name them.</summary>
    Data = 16 | Input,
    Calculation = 32,
    Response = 64,
    Rates = 128,

    /// <summary>The model's flags of law, which a script may give to every command.</summary>
    IdleFlags = 256,

    /// <summary>The day whose law a command for one year takes, if the model has dates.</summary>
    Date = 512,
}

/// <summary>
/// The options by which a command is told what law and data to use. Those that it does not take count as not given.
/// </summary>
internal sealed class StudyOptions
{
    private readonly Model model;
    private readonly DateOption? date;
    private readonly List<(ModelOption Declared, Option Option)> own = [];
    private readonly Option<string> growth = new("--growth-factors")
    {
        Description = "A table of growth factors to age and index by, in place of the model's own.",
        HelpName = "FILE",
    };

    private readonly Option<double?> weightGrowth = new("--weight-growth")
    {
        Description = "The yearly growth of the weights after their last year, such as 0.004; by default, as in that year.",
        HelpName = "RATE",
    };

    public StudyOptions(Command command, Model model, Takes takes)
    {
        this.model = model;
        var ages = model.HasGrowth || model.Data?.Weights is not null;
        Add(Takes.Reform, Reform);
        Add(Takes.Baseline, Baseline);
        Data = takes.HasFlag(Takes.Input) ? new(command, model, takes.HasFlag(Takes.Data)) : null;
        foreach (var declared in model.Options)
        {
            if (takes.HasFlag(GroupOf(declared.Scope))
                || (takes.HasFlag(Takes.IdleFlags) && declared is { Scope: OptionScope.Law, Kind: OptionKind.Flag }))
            {
                own.Add((declared, Create(declared)));
                command.Options.Add(own[^1].Option);
            }
        }

        if (takes.HasFlag(Takes.Date) && model.Rules.HasDates)
        {
            command.Options.Add(date = new());
        }

        if (ages)
        {
            Add(Takes.Law, growth);
            Add(Takes.Law | Takes.Input, weightGrowth);
        }

        void Add(Takes group, Option option)
        {
            if (takes.HasFlag(group))
            {
                command.Options.Add(option);
            }
        }
    }

    public Option<string> Baseline { get; } = new("--baseline")
    {
        Description = "A reform that makes the baseline, in place of current law. The reform applies on top of it.",
        HelpName = "FILE",
    };

    public Option<string> Reform { get; } = new("--reform")
    {
        Description = "A reform: a file or an http(s) address. a.json+b.json applies two in order.",
        HelpName = "FILE",
    };

    private DataOptions? Data { get; }

    /// <summary>The first of the model's options of a scope that is given.</summary>
    public string? Given(ParseResult parsed, OptionScope scope) =>
        own.Find(one => one.Declared.Scope == scope && parsed.GetResult(one.Option) is { Implicit: false }).Declared?.Name;

    /// <summary>Reads the files that the options name, except the data.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="terminal">Where warnings and notices go.</param>
    /// <param name="lastYear">The year that the law and the data must reach.</param>
    public Setup Read(ParseResult parsed, Terminal terminal, int? lastYear = null)
    {
        var projection = new Projection
        {
            LastYear = lastYear,
            Factors = parsed.GetValue(growth) is { } path ? GrowthTable.Load(path, model.OwnGrowth?.Names) : null,
            WeightGrowth = parsed.GetValue(weightGrowth) is not { } rate ? null
                : rate is > -0.5 and < 0.5 ? rate
                : throw new InputException($"--weight-growth is {rate}. Give a yearly rate as a fraction, such as 0.004."),
        };
        var configured = (model with { Projection = projection }).With(Settings(parsed, terminal), terminal.Warn);
        var setup = new Setup(
            configured, terminal, parsed.GetValue(Baseline), parsed.GetValue(Reform), Data?.Read(configured, parsed, terminal));
        if (date is not null && lastYear is { } year)
        {
            setup.TakeLawOn(date.Read(parsed, setup.Baseline, year), year);
        }

        return setup;
    }

    internal bool NamesNoData(ParseResult parsed) => Data?.IsUnnamed(parsed) == true;

    private static Takes GroupOf(OptionScope scope) => scope switch
    {
        OptionScope.Law => Takes.Law,
        OptionScope.Calculation => Takes.Calculation,
        OptionScope.Response => Takes.Response,
        OptionScope.Rates => Takes.Rates,
        _ => Takes.Input,
    };

    private static Option Create(ModelOption declared)
    {
        if (declared.Kind == OptionKind.Flag)
        {
            return new Option<bool>(declared.Name) { Description = declared.Help };
        }

        var option = new Option<string>(declared.Name) { Description = declared.Help };
        option.HelpName = declared.Kind == OptionKind.File ? "FILE"
            : declared.Choices.Count == 0 ? declared.Name.Split('-')[^1].ToUpperInvariant()
            : null;
        return declared.Choices.Count > 0 ? option.AcceptOnlyFromAmong([.. declared.Choices]) : option;
    }

    private Dictionary<string, JsonItem> Settings(ParseResult parsed, Terminal terminal)
    {
        Dictionary<string, JsonItem> settings = [];
        foreach (var (declared, option) in own)
        {
            var file = option is Option<bool> flag ? parsed.GetValue(flag) ? JsonFile.Parse("true") : null
                : parsed.GetValue((Option<string>)option) is not { } text ? null
                : declared.Kind == OptionKind.File ? JsonFile.Load(
                    text, new LoadOptions { CancellationToken = terminal.Cancellation })
                : JsonFile.Parse(JsonText.Quote(text));
            if (file is not null)
            {
                terminal.Warn(file.Warnings);
                settings[declared.Name] = file.Root;
            }
        }

        return settings;
    }
}
