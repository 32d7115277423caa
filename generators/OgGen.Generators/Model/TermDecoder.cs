using System.IO.Compression;
using static OgGen.Generators.Model.Term;
using static OgGen.Generators.Model.TermEncoding;

namespace OgGen.Generators.Model;

/// <summary>Reads what <see cref="TermEncoder"/> wrote.</summary>
internal sealed class TermDecoder(BinaryReader reader)
{
    public static EquatableArray<FunctionModel> Decode(string text)
    {
        using var inflater = new DeflateStream(new MemoryStream(Convert.FromBase64String(text)), CompressionMode.Decompress);
        using var reader = new BinaryReader(new BufferedStream(inflater));
        var decoder = new TermDecoder(reader);
        return decoder.List(decoder.Function);
    }

    private FunctionModel Function() =>
        new(Text(), Text(), Flag(), List(() => (Variable)Next()), List(Text), List(Text), Optional(), List(Text));

    private Term Next() => Optional() ?? throw new InvalidDataException("A term is missing.");

    private Term? Optional() => (Tag)reader.ReadByte() switch
    {
        Tag.Constant => new Constant(Type(), reader.ReadInt64()),
        Tag.Variable => new Variable(Type(), Text()),
        Tag.Shared => new Shared(Type(), Text(), new(Text())),
        Tag.Field => new Field(Type(), Next(), Text(), new(Text())),
        Tag.Length => new Length(Next()),
        Tag.Element => new Element(Type(), Next(), Next()),
        Tag.LookUp => new LookUp(Type(), Next(), List(() => new Label(Next(), Number(), List(Text)))),
        Tag.Operation => new Operation(Type(), (Op)Number(), List(Next), Flag()),
        Tag.Library => new Library(Type(), Text(), List(Next)),
        Tag.Construct => new Construct(Type(), Optional(), List(() => new Initializer(Text(), Next()))),
        Tag.Assign => new Assign(Next(), Next()),
        Tag.Sequence => new Sequence(List(Next)),
        Tag.If => new If(Type(), Next(), Next(), Next()),
        Tag.Scope => new Scope(Text(), Next()),
        Tag.Exit => new Exit(Text()),
        Tag.While => new While(Next(), Next()),
        Tag.Call => new Call(Type(), Text(), List(() => new Argument(Number(), Next(), Flag()))),
        Tag.Throw => new Throw(Type(), Text() is { Length: > 0 } message ? message : null, List(Next)),
        _ => null,
    };

    private EquatableArray<T> List<T>(Func<T> item) => Enumerable.Range(0, Number()).Select(_ => item()).ToEquatableArray();

    private TermType Type() => new((TermKind)Number(), Text());

    private string Text() => reader.ReadString();

    private int Number() => reader.ReadInt32();

    private bool Flag() => reader.ReadBoolean();
}
