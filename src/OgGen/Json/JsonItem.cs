using System.Globalization;

namespace OgGen.Json;

/// <summary>An immutable JSON value that knows its place in the file, so that a message can point at it.</summary>
public sealed class JsonItem
{
    private const int ExcerptLength = 60;

    private readonly JsonSource source;
    private readonly int offset;
    private readonly int length;
    private readonly object? content;
    private JsonItem[]? unpacked;

    internal JsonItem(JsonKind kind, JsonSource source, int offset, int length, object? content = null, double number = 0)
    {
        Kind = kind;
        Number = number;
        this.source = source;
        this.offset = offset;
        this.length = length;
        this.content = content;
    }

    /// <summary>What the item holds.</summary>
    public JsonKind Kind { get; }

    /// <summary>Where the item stands.</summary>
    public JsonPlace Place => new(source, offset, length);

    /// <summary>The value of a number, which is infinite if it is too large for a double; otherwise 0.</summary>
    public double Number { get; }

    /// <summary>The value of a string; otherwise null.</summary>
    public string? Text => content as string;

    /// <summary>The items of a list; otherwise empty.</summary>
    public IReadOnlyList<JsonItem> Items =>
        content as JsonItem[] ?? (content is double[] _ ? unpacked ??= JsonParser.Unpack(source, offset) : []);

    /// <summary>The members of an object, in order; otherwise empty. Of two equal keys the last counts.</summary>
    public IReadOnlyList<JsonMember> Members => content as JsonMember[] ?? [];

    /// <summary>A long list of nothing but numbers is kept like this, and gets its <see cref="Items"/> only on demand.</summary>
    internal double[]? PackedNumbers => content as double[];

    /// <summary>The value of an object's member, or null if there is none.</summary>
    public JsonItem? this[string name] => Find(name)?.Value;

    /// <summary>An object's member, or null if there is none.</summary>
    public JsonMember? Find(string name)
    {
        foreach (var member in content as JsonMember[] ?? [])
        {
            if (member.Name == name)
            {
                return member;
            }
        }

        return null;
    }

    /// <summary>Reads a number that is written without a point or an exponent and fits in 64 bits.</summary>
    public bool TryGetInteger(out long value)
    {
        value = 0;
        return Kind == JsonKind.Number
            && long.TryParse(
                source.Slice(offset, length), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value);
    }

    /// <summary>The item as JSON on one line, without comments. Numbers keep their spelling.</summary>
    public string ToJson() => Kind switch
    {
        JsonKind.Map => JsonText.Map(Members.Select(member => (member.Name, member.Value.ToJson()))),
        JsonKind.List => JsonText.List(Items.Select(item => item.ToJson())),
        _ => source.Text.Substring(offset, length),
    };

    /// <summary>The item as it was written, on one line and cut short if it is long.</summary>
    public override string ToString() =>
        OgGen.Text.Quoting.OneLine(source.Text.Substring(offset, Math.Min(length, 20 * ExcerptLength)), ExcerptLength);

    /// <summary>An object in the same place, with other members.</summary>
    internal JsonItem WithMembers(JsonMember[] members) => new(JsonKind.Map, source, offset, length, members);
}
