using System.Globalization;
using OgGen.Json;
using OgGen.Text;

namespace OgGen.Analysis;

/// <summary>Reads one case and runs it.</summary>
/// <param name="model">The model.</param>
/// <param name="json">The case.</param>
/// <param name="path">Its file, beside which a reform that it names is found.</param>
internal sealed class HouseholdCase(Model model, JsonItem json, string path)
{
    // Half of the smallest coin, so that results can be written to two decimals.
    private const double UsualTolerance = 0.005;

    private static readonly string[] Keys = ["title", "notes", "year", "date", "reform", "household", "expect", "tolerance"];

    public CaseResult Run(Legislation law, string fileName)
    {
        var result = new CaseResult(json["title"]?.Text ?? fileName, json.Place);
        try
        {
            CheckKeys();
            var reformed = Reform() is [_, ..] reform ? law.Adjust(reform) : law;
            var (inForce, year) = When(reformed);
            var household = Locate(json["household"]!.Place, () => model.Household(json["household"]!, year));
            var calculation = Locate((json["year"] ?? json).Place, () => new Calculation(model, inForce, household, year));
            return result with
            {
                Misses = [.. json["expect"]!.Members.SelectMany(expected => Misses(calculation, expected))],
                Calculation = calculation,
                Warnings =
                    [.. household.Warnings, .. reformed == law ? [] : reformed.Warnings.Select(warning => warning.ToString())],
            };
        }
        catch (InputException problem)
        {
            return result with { Problem = problem.Message };
        }
    }

    private static InputException Refusal(JsonPlace place, string message) => new($"{place}: {message}");

    private void CheckKeys()
    {
        if (json.Members.FirstOrDefault(member => !Keys.Contains(member.Name)) is { } unknown)
        {
            var hint = NearestName.Suggest(unknown.Name, Keys) is { Length: > 0 } nearest
                ? nearest
                : $" The keys are {string.Join(", ", Keys)}.";
            throw Refusal(unknown.Place, $"{Quoting.Quote(unknown.Name)} is not a key of a case.{hint}");
        }

        var (inputs, results) = ($"{{\"{model.ExampleInput}\": 30000}}", $"{{\"{model.Outcomes[0].Column}\": 0}}");
        Require(json["household"]?.Kind == JsonKind.Map, "household", $"an object of inputs, such as {inputs}");
        Require(json["expect"]?.Members.Count > 0, "expect", $"an object with at least one result, such as {results}");
        Require(json["title"] is null or { Kind: JsonKind.Text }, "title", "text");
        var isTolerable = json["tolerance"] is null or { Kind: JsonKind.Number, Number: >= 0 and <= double.MaxValue };
        Require(isTolerable, "tolerance", "a number from 0 up");
        Require(json["reform"] is null or { Kind: JsonKind.Text or JsonKind.Map }, "reform", "a reform, or the name of its file");
    }

    private void Require(bool holds, string key, string what)
    {
        if (!holds)
        {
            throw json[key] is { } found
                ? Refusal(found.Place, $"\"{key}\" must be {what}, not {found}.")
                : Refusal(json.Place, $"A case needs \"{key}\": {what}.");
        }
    }

    private IReadOnlyList<Adjustment> Reform() => json["reform"] switch
    {
        null => [],
        { Text: { } name } => ReformFiles.Load(
            name, file => TextFile.IsAddress(file) ? file : Path.Combine(Path.GetDirectoryName(path) ?? "", file), null),
        var inline => [new(inline)],
    };

    private (Legislation Law, int Year) When(Legislation law)
    {
        if (json["date"] is not { } written)
        {
            var year = model.DefaultYears.First;
            var given = json["year"]?.Text ?? json["year"]?.ToJson();
            Require(given is null || int.TryParse(given, CultureInfo.InvariantCulture, out year), "year", "a year");
            return (law, year);
        }

        var isDate =
            DateOnly.TryParseExact(written.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date);
        Require(isDate, "date", "a day written \"YYYY-MM-DD\"");
        return json["year"] is { } both
            ? throw Refusal(both.Place, "A case has a date or a year, not both.")
            : Locate(written.Place, () => (law.On(date), law.YearOf(date)));
    }

    private IEnumerable<CaseMiss> Misses(Calculation calculation, JsonMember expected)
    {
        var variable = Locate(expected.Place, () => model.Variable(expected.Name));
        if (variable.Kind == ColumnKind.Input && !calculation.Rules.Kernel.Writes.Contains(variable))
        {
            throw Refusal(expected.Place, $"{variable} is an input. Give it in \"household\", and expect a result.");
        }

        var (values, listed) =
            (Locate(json.Place, () => calculation.Calculate(variable).Holding(variable).Read(variable)), expected.Value.Items);
        if (expected.Value.Kind == JsonKind.List
            && (listed.Count != values.Length || listed.All(item => item.Kind == JsonKind.Null)))
        {
            throw Refusal(
                expected.Value.Place,
                $"This household has {values.Length} of {variable}. Give a list with an item for each, "
                + "null for those that do not matter, or one number for their total.");
        }

        var tolerance = json["tolerance"]?.Number ?? UsualTolerance;
        IEnumerable<CaseMiss> pairs = expected.Value.Kind == JsonKind.List
            ? listed.Index().Where(one => one.Item.Kind != JsonKind.Null)
                .Select(one => Pair(one.Item, one.Index, values[one.Index]))
            : [Pair(expected.Value, null, values.Sum())];

        // NaN is near nothing. The last bits of a sum must not decide a result that lies on the limit.
        return pairs.Where(pair => !(Math.Abs(pair.Actual - pair.Expected) <= tolerance * (1 + 1e-6)));

        CaseMiss Pair(JsonItem item, int? member, double actual) =>
            new(variable, member, NumberOf(variable, item), actual, item.Place);
    }

    private double NumberOf(Column variable, JsonItem item) => item.Kind switch
    {
        JsonKind.Number when double.IsFinite(item.Number) => item.Number,
        JsonKind.True or JsonKind.False when variable.Type == ColumnType.Flag => item.Kind == JsonKind.True ? 1 : 0,
        JsonKind.Text when model.CodesOf(variable)?.CodeOf(item.Text!) is { } code => code,
        _ => throw Refusal(item.Place,
            $"Expect {(variable.Type == ColumnType.Flag ? "true or false" : "a plain number")} for {variable}, not {item}."),
    };

    private T Locate<T>(JsonPlace place, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException problem) when (!problem.Message.StartsWith(path, StringComparison.Ordinal))
        {
            throw Refusal(place, problem.Message);
        }
    }
}
