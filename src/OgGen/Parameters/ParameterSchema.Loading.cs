using System.ComponentModel;
using OgGen.Json;
using OgGen.Schemas;
using OgGen.Text;

namespace OgGen;

// What only a running program does with a schema.
public sealed partial class ParameterSchema
{
    /// <summary>What is suspect in the document, such as a repeated key.</summary>
    public IReadOnlyList<ParameterFault> Warnings { get; private set; } = [];

    /// <summary>The parameter with this name.</summary>
    /// <exception cref="InputException">There is none. The message gives the nearest.</exception>
    public ParameterDefinition this[string name] =>
        Find(name) ?? throw new InputException($"There is no parameter named {Quoting.Quote(name)}.{Suggest(name)}");

    /// <summary>Reads a defaults document from a path or an http(s) address.</summary>
    /// <exception cref="InputException">It cannot be read or is invalid.</exception>
    public static ParameterSchema Load(string location, SchemaOptions? options = null) =>
        Read([JsonFile.Load(location)], options);

    /// <summary>Reads a defaults document from its text.</summary>
    /// <exception cref="InputException">It is invalid.</exception>
    public static ParameterSchema Parse(string json, SchemaOptions? options = null) => Read([JsonFile.Parse(json)], options);

    /// <summary>Reads a defaults document that is split over several files.</summary>
    /// <exception cref="ParameterException">It is invalid.</exception>
    public static ParameterSchema Read(IReadOnlyList<JsonFile> files, SchemaOptions? options = null)
    {
        var faults = new FaultList();
        var schema = SchemaReader.Read(files.Select(file => file.Root), options ?? new(), faults);
        ParameterException.ThrowIfAny(faults.Errors);
        schema.Warnings = [.. files.SelectMany(Adjustment.WarningsOf), .. faults.Warnings];
        return schema;
    }

    /// <summary>Reads the form in which generated code carries a document.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static ParameterSchema FromImage(ReadOnlySpan<byte> image) => new ImageReader(image.ToArray()).ReadSchema();

    /// <summary>This schema with another end to the range of its <see cref="LabelToExtend"/>.</summary>
    /// <exception cref="InputException">That label is not a range of numbers, or a default is stated beyond the end.</exception>
    public ParameterSchema EndingAt(int last)
    {
        var axis = LabelToExtend?.EndingAt(last)
            ?? throw new InputException($"The label to extend is not a range of numbers that can end at {Quoting.Number(last)}.");
        var (length, cells) = (axis.Points!.Length, 0L);
        foreach (var definition in Definitions)
        {
            foreach (var series in definition.Defaults.Series)
            {
                cells += series.HasPeriods ? length : 1;
                for (var slot = series.Cells.Length - 1; slot >= length; slot--)
                {
                    if (series.On(slot, int.MaxValue).Mark == Mark.Stated)
                    {
                        var stated = definition.Defaults.Axis!.Points![slot];
                        throw new InputException(
                            $"The last {axis} cannot be {Quoting.Number(last)}, as {definition} has a value for {stated}.");
                    }
                }
            }
        }

        var resized = cells <= EntryTable.MaxCells ? WithAxis(axis) : throw new InputException(EntryTable.TooManyCells);
        if (Array.Exists(Definitions, static definition => definition.OwnIndex is not null))
        {
            var faults = new FaultList();
            SchemaReader.CheckIndices(resized, faults);
            ParameterException.ThrowIfAny(faults.Errors);
        }

        return resized;
    }

    /// <summary>A sentence that gives the name meant by one that is mistyped or is a C# name, or nothing.</summary>
    internal string Suggest(string name) =>
        Array.Find(Definitions, definition => definition["member"]?.Text == name) is { } meant
            ? $" That is the C# name of {Quoting.Quote(meant.Name)}."
            : NearestName.Suggest(name, Definitions.Select(definition => definition.Name).Concat(Indices));

    internal ParameterLabel RequireLabel(string name) =>
        FindLabel(name) ?? throw new InputException(
            $"There is no label named {Quoting.Quote(name)}.{NearestName.Suggest(name, AllLabels.Select(label => label.Name))}");

    private ParameterSchema WithAxis(ParameterLabel axis)
    {
        var labels = (ParameterLabel[])AllLabels.Clone();
        labels[axis.Index] = axis;
        return new(labels, Definitions, header)
        {
            LabelToExtend = axis,
            UsesExtendFunc = UsesExtendFunc,
            ArrayFirst = ArrayFirst,
            Warnings = Warnings,
        };
    }
}
