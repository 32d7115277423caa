using System.Globalization;
using OgGen.Analysis;
using OgGen.Json;
using static OgGen.Analysis.OptionKind;

namespace OgGen.Tax;

// The options that the US model adds to every command, and the data sets that they name.
internal sealed partial record FederalModel
{
    public const string AssumptionsOption = "--assump";
    public const string LegacyOption = "--legacy-cpi-offset";
    public const string ExactOption = "--exact";
    public const string BehaviorOption = "--behavior";
    public const string RateCapOption = "--rate-cap";

    private const string CompensationOption = "--full-compensation";
    private const string AgeAsOption = "--age-as";
    private const string AreaOption = "--area";

    public static ModelOption[] OwnOptions =>
    [
        new(
            AssumptionsOption,
            OptionKind.File,
            OptionScope.Law,
            "Assumptions about consumption and about differences in growth."),
        new(
            LegacyOption,
            Flag,
            OptionScope.Law,
            "Let a CPI offset also put 17 parameters back on 2017 law from 2026, as Tax-Calculator does."),
        new(ExactOption, Flag, OptionScope.Calculation, "Move phase-outs in whole steps, as the forms do, instead of smoothly."),
        new(
            BehaviorOption,
            OptionKind.File,
            OptionScope.Response,
            """Elasticities by which people respond, such as {"esf": 0.85, "sub": 0.25, "inc": -0.1, "cg": -3.45}."""),
        new(
            RateCapOption,
            Word,
            OptionScope.Response,
            "With --behavior, a limit such as 0.99 on the marginal rates that people respond to."),
        new(CompensationOption, Flag, OptionScope.Rates, "Count the employer's payroll tax as pay in the rates on wages."),
        new(AgeAsOption, Word, OptionScope.Data, "Age the file as the PUF or the TMD, by the weights and factors in its folder.")
        {
            Choices = ["puf", "tmd"],
        },
        new(AreaOption, Word, OptionScope.Data, "With --age-as tmd, take the weights from AREA_tmd_weights.csv.gz."),
    ];

    private string? AgeAs { get; init; }

    private string? Area { get; init; }

    private int LastYear => Math.Max(Projection.LastYear ?? 0, Projection.Factors?.LastYear ?? Tax.Years.DefaultLast);

    protected override Model Configure(IReadOnlyDictionary<string, JsonItem> settings, Action<string> warn)
    {
        var assumptions =
            settings.GetValueOrDefault(AssumptionsOption) is { } file ? Assumptions.From(file, LastYear) : Assumptions.None;
        foreach (var warning in assumptions.Warnings)
        {
            warn(warning.ToString());
        }

        return WithExactSteps(IsSet(ExactOption)) with
        {
            Assumptions = assumptions,
            Applying = new() { LegacyCpiOffset = IsSet(LegacyOption) },
            Behavior = ReadBehavior(settings, assumptions),
            FullCompensation = IsSet(CompensationOption),
            AgeAs = settings.GetValueOrDefault(AgeAsOption)?.Text,
            Area = settings.GetValueOrDefault(AreaOption)?.Text,
        };

        bool IsSet(string flag) => settings.GetValueOrDefault(flag)?.Kind == JsonKind.True;
    }

    protected override IEnumerable<Microdata> ReadData(DataRequest request)
    {
        IEnumerable<TaxData> batches = (request.Source, AgeAs) switch
        {
            (_, not "tmd") when Area is not null =>
                throw new InputException("Only the TMD has weights by area. Add --age-as tmd, or drop --area."),
            (null, null) => [TaxData.Cps],
            (null, _) => throw new InputException("The CPS is aged by its own weights. Name your file, or drop --age-as."),
            ("cps.csv" or "CPS", _) when !Path.Exists(request.Source) =>
                throw new InputException($"{request.Source}: There is no such file. For the built-in survey, write cps."),
            (var path, "puf") => [TaxData.LoadPuf(path, request.Reading)],
            (var path, "tmd") => [TaxData.LoadTmd(path, Area, request.Reading)],
            (var path, _) => TaxData.LoadBatches(path, request.Year, request.BatchSize, request.Reading),
        };
        return batches.Select(data => !data.IsAged && UnusedWeights(data.Name) is { } warning
            ? data.General with { Warnings = [.. data.Warnings, warning] }
            : data.General);
    }

    // Tax-Calculator ages such a file by its name alone.
    private static string? UnusedWeights(string path) =>
        Path.GetFileNameWithoutExtension(path) is ("tmd" or "puf") and var kind
        && Path.Exists(Path.Combine(Path.GetDirectoryName(path)!, $"{kind}_weights.csv.gz"))
            ? $"{path} is taken as it stands in every year. To age it by the weights beside it, add --age-as {kind}."
            : null;

    /// <summary>The elasticities of their own file or, without one, those of the assumptions.</summary>
    private static Behavior? ReadBehavior(IReadOnlyDictionary<string, JsonItem> settings, Assumptions assumptions)
    {
        var assumed = assumptions.Json?["behavior"] is { } revision ? Behavior.FromRevision(revision) : null;
        var cap = settings.GetValueOrDefault(RateCapOption)?.Text is not { } text ? default(double?)
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
            : throw new InputException($"{RateCapOption} is '{text}'. Give a number such as 0.99.");
        return settings.GetValueOrDefault(BehaviorOption) is not { } file
            ? cap is null ? assumed : throw new InputException($"{RateCapOption} is for {BehaviorOption}. Add that, or drop it.")
            : assumed is { HasAnyResponse: true }
                ? throw new InputException(
                    $"Both {file.Place.File} and the behavior member of {AssumptionsOption} give elasticities. Drop one of them.")
                : new Behavior(Elasticities.From(file) with { MarginalRateCap = cap });
    }
}
