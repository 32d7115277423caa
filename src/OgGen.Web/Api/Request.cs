using OgGen.Text;

namespace OgGen.Web.Api;

/// <summary>The JSON object that a route is sent. A member that is null counts as not given.</summary>
internal sealed class Request
{
    private readonly JsonItem root;

    public Request(string body, CancellationToken cancellation)
    {
        var file = JsonFile.Parse(body.Length > 0 ? body : "{}", "The request");
        (root, Cancellation) = (file.Root, cancellation);
        if (root.Kind != JsonKind.Map || file.Warnings.Count > 0)
        {
            throw new InputException(file.Warnings is [var first, ..] ? first : "The request must be a JSON object, in braces.");
        }
    }

    public CancellationToken Cancellation { get; }

    /// <summary>Refuses any other member, which would be ignored.</summary>
    public Request Allowing(params string[] names) =>
        root.Members.FirstOrDefault(member => !names.Contains(member.Name)) is { } other
            ? throw new InputException(
                $"{other.Place}: There is no member {JsonText.Quote(other.Name)}.{NearestName.Suggest(other.Name, names)} "
                + $"This route takes {string.Join(", ", names)}.")
            : this;

    /// <summary>An object is never given by a path or an address, so that a request cannot make the server read one.</summary>
    public JsonItem? Map(string name) => Member(name, "a JSON object, written out", item => item.Kind == JsonKind.Map);

    public string? Text(string name) => Member(name, "text", item => item.Kind == JsonKind.Text)?.Text;

    public double? Number(string name) =>
        Member(name, "a number", item => item.Kind == JsonKind.Number && double.IsFinite(item.Number))?.Number;

    public int? Whole(string name) =>
        (int?)Member(name, "a whole number", item => item.Kind == JsonKind.Number && item.Number == (int)item.Number)?.Number;

    public IEnumerable<string> Texts(string name) =>
        Member(name, "a list of names", item => item.Kind == JsonKind.List && item.Items.All(one => one.Kind == JsonKind.Text))
            ?.Items.Select(item => item.Text!) ?? [];

    public YearRange? Years(string name) =>
        Member(name, "a span such as \"2026-2035\"", item => item.Kind is JsonKind.Text or JsonKind.Number) is { } years
            ? YearRange.Parse(years.Text ?? years.ToJson(), name)
            : null;

    public static InputException Lacks(string name) => new($"The request needs \"{name}\".");

    private JsonItem? Member(string name, string expected, Func<JsonItem, bool> fits) =>
        root[name] is not { Kind: not JsonKind.Null } item ? null
        : fits(item) ? item
        : throw new InputException($"{item.Place}: \"{name}\" must be {expected}, not {item}.");
}
