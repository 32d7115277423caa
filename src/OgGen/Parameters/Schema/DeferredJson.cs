using System.Text;
using OgGen.Json;

namespace OgGen.Schemas;

/// <summary>
/// A piece of a schema that is either parsed already or waits, as UTF-8 in a compiled image, until it is needed.
/// </summary>
internal sealed class DeferredJson
{
    private readonly byte[]? image;
    private readonly int start;
    private readonly int length;
    private JsonItem? item;

    public DeferredJson(JsonItem? item) => this.item = item;

    public DeferredJson(byte[] image, int start, int length)
    {
        this.image = image;
        this.start = start;
        this.length = length;
    }

    public JsonItem? Item =>
        item ??= length == 0 ? null : JsonParser.Parse("(schema)", Encoding.UTF8.GetString(image!, start, length), out _, out _);
}
