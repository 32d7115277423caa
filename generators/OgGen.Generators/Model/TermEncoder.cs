using System.IO.Compression;
using static OgGen.Generators.Model.Term;
using static OgGen.Generators.Model.TermEncoding;

namespace OgGen.Generators.Model;

/// <summary>Writes lowered functions as text that an attribute can hold.</summary>
internal sealed class TermEncoder(BinaryWriter writer)
{
    public static string Encode(EquatableArray<FunctionModel> functions)
    {
        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        new TermEncoder(writer).Put(functions);
        using var packed = new MemoryStream();
        using (var deflater = new DeflateStream(packed, CompressionLevel.Optimal))
        {
            plain.WriteTo(deflater);
        }

        return Convert.ToBase64String(packed.ToArray());
    }

    private static object?[] PartsOf(object value) => value switch
    {
        FunctionModel x => [x.Key, x.Name, x.IsRule, x.Parameters, x.ByReference, x.Locals, x.Body, x.Callees],
        TermType x => [(int)x.Kind, x.Name],
        Visibility x => [x.Owner],
        Label x => [x.Value, x.First, x.Members],
        Initializer x => [x.Name, x.Value],
        Argument x => [x.Position, x.Value, x.IsByReference],
        Constant x => [Tag.Constant, x.Type, x.Bits],
        Variable x => [Tag.Variable, x.Type, x.Name],
        Shared x => [Tag.Shared, x.Type, x.Code, x.Visibility],
        Field x => [Tag.Field, x.Type, x.Target, x.Name, x.Visibility],
        Length x => [Tag.Length, x.Array],
        Element x => [Tag.Element, x.Type, x.Array, x.Index],
        LookUp x => [Tag.LookUp, x.Type, x.Table, x.Labels],
        Operation x => [Tag.Operation, x.Type, (int)x.Op, x.Operands, x.IsChecked],
        Library x => [Tag.Library, x.Type, x.Method, x.Arguments],
        Construct x => [Tag.Construct, x.Type, x.Original, x.Fields],
        Assign x => [Tag.Assign, x.Target, x.Value],
        Sequence x => [Tag.Sequence, x.Terms],
        If x => [Tag.If, x.Type, x.Condition, x.Then, x.Else],
        Scope x => [Tag.Scope, x.Name, x.Body],
        Exit x => [Tag.Exit, x.Name],
        While x => [Tag.While, x.Condition, x.Body],
        Call x => [Tag.Call, x.Type, x.Function, x.Arguments],
        Throw x => [Tag.Throw, x.Type, x.Message ?? "", x.Mentions],
        IReadOnlyCollection<object> list => [list.Count, .. list],
        _ => throw new ArgumentException($"No encoding for {value.GetType().Name}.", nameof(value)),
    };

    private void Put(object? value)
    {
        switch (value)
        {
            case null or Tag:
                writer.Write((byte)(value as Tag? ?? Tag.None));
                break;
            case string text:
                writer.Write(text);
                break;
            case bool flag:
                writer.Write(flag);
                break;
            case int number:
                writer.Write(number);
                break;
            case long bits:
                writer.Write(bits);
                break;
            default:
                Array.ForEach(PartsOf(value), Put);
                break;
        }
    }
}
