using OgGen.Json;
using OgGen.Text;

namespace OgGen.Analysis;

/// <summary>Reads the file that describes a sweep.</summary>
internal static class SweepReader
{
    private const string Example = """{"years": "2026-2027", "reforms": [{"NAME": {"2026": 0.39}}, "other.json"]}""";

    public static ReformSweep Read(string location, LoadOptions? options)
    {
        var file = JsonFile.Load(location, options);
        var root = file.Root;
        if (root["reforms"] is null && root["grid"] is null && root["years"] is null)
        {
            throw new InputException($"{root.Place}: A sweep needs \"years\", and \"reforms\" or \"grid\", such as {Example}.");
        }

        RequireKeys(root, ["years", "reforms", "grid"]);
        var years = root["years"] is { } span
            ? YearRange.Parse(span.Text ?? span.ToString(), $"{span.Place}: \"years\"")
            : throw new InputException(
                $"{root.Place}: \"years\" is missing. Add \"years\": \"2026\", or a span such as \"2026-2035\".");
        IReformSource reforms = (root["reforms"], root["grid"]) switch
        {
            ({ Kind: JsonKind.List } list, null) =>
                new ReformList([.. list.Items.Select(item => (ReadReform(item, location, options), item.Place))]),
            ({ } other, null) => throw new InputException($"{other.Place}: \"reforms\" must be a list, as in {Example}."),
            (null, { } grid) => new ReformGrid(grid),
            _ => throw new InputException($"{root.Place}: A sweep has either \"reforms\" or \"grid\". Give exactly one of them."),
        };
        return new ReformSweep(years, reforms, file.Warnings);
    }

    public static void RequireKeys(JsonItem item, string[] keys)
    {
        if (item.Members.FirstOrDefault(member => !keys.Contains(member.Name)) is { } unknown)
        {
            throw new InputException(
                $"{unknown.Place}: There is no key {JsonText.Quote(unknown.Name)}.{NearestName.Suggest(unknown.Name, keys)} "
                + $"The keys here are {string.Join(", ", keys.Select(JsonText.Quote))}.");
        }
    }

    private static IReadOnlyList<Adjustment> ReadReform(JsonItem item, string sweep, LoadOptions? options)
    {
        try
        {
            return item.Kind == JsonKind.Map ? [new Adjustment(item)]
                : item.Text is { Length: > 0 } name ? ReformFiles.Load(name, part => Resolve(part, sweep), options)
                : throw new InputException($"A reform is an object or the path of a file, not {item}.");
        }
        catch (InputException refusal)
        {
            throw new InputException($"{item.Place}: {refusal.Message}", refusal);
        }
    }

    /// <summary>A name is looked for beside the sweep's file, and failing that in the working folder.</summary>
    private static string Resolve(string name, string sweep)
    {
        if (TextFile.IsAddress(name))
        {
            return name;
        }

        if (TextFile.IsAddress(sweep))
        {
            return Uri.TryCreate(new Uri(sweep), name, out var address) && TextFile.IsAddress(address.AbsoluteUri)
                ? address.AbsoluteUri
                : throw new InputException(
                    "A sweep that is read from an address can name only addresses, not this machine's files.");
        }

        var beside = Path.Combine(Path.GetDirectoryName(sweep) ?? "", name);
        return File.Exists(beside) || !File.Exists(name) ? beside : name;
    }
}
