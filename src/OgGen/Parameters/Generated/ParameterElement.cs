using System.ComponentModel;

namespace OgGen;

/// <summary>A generated struct of values, whose single numbers can be read and written by name.</summary>
public interface IParameterValues
{
    /// <summary>Every number and boolean in the struct, but those in arrays or schedules and those that may be null.</summary>
    static abstract IReadOnlyList<ParameterElement> Elements { get; }

    /// <summary>The numbers in its schedules. <see cref="ParameterElement.In"/> gives them with the others.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    IReadOnlyList<ParameterElement> BandElements => [];

    /// <summary>One of the elements. A boolean is 0 or 1.</summary>
    double this[ParameterElement element] { get; set; }
}

/// <summary>One number in a struct of values: a parameter, for one choice of each of its labels.</summary>
public sealed partial class ParameterElement
{
    private readonly ParameterSchema schema;

    private ParameterElement(ParameterSchema schema, ParameterDefinition parameter, int cell) =>
        (this.schema, Parameter, Cell) = (schema, parameter, cell);

    /// <summary>The parameter.</summary>
    public ParameterDefinition Parameter { get; }

    /// <summary>Its position among the parameter's elements, the last label running fastest.</summary>
    public int Cell { get; }

    /// <summary>The parameter's position in its schema.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public int ParameterIndex => Parameter.Index;

    /// <summary>Its choices, such as <c>[MARS=single]</c>, or an empty string.</summary>
    public string Labels
    {
        get
        {
            var key = new ParameterValue[schema.AllLabels.Length];
            Locate(schema, Parameter, Cell, key);
            return ValueObject.Describe(schema.AllLabels, key);
        }
    }

    /// <summary>The elements of some parameters, given by position.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IReadOnlyList<ParameterElement> Of(ParameterSchema schema, int[] parameters) =>
    [
        .. from definition in parameters.Select(index => schema.Definitions[index])
           let cells = definition.UsedLabels.Where(schema.IsInline).Aggregate(1, (count, label) => count * label.Points!.Length)
           from cell in Enumerable.Range(0, cells)
           select new ParameterElement(schema, definition, cell),
    ];

    /// <summary>The name and the choices, such as <c>STD[MARS=single]</c>.</summary>
    public override string ToString() => Name + Labels;

    /// <summary>Sets the choice labels of a key to those of a cell.</summary>
    internal static void Locate(ParameterSchema schema, ParameterDefinition definition, int cell, ParameterValue[] key)
    {
        foreach (var label in schema.AllLabels)
        {
            key[label.Index] = schema.IsInline(label) ? default : key[label.Index];
        }

        for (var i = definition.UsedLabels.Length - 1; i >= 0; i--)
        {
            if (definition.UsedLabels[i] is var label && schema.IsInline(label))
            {
                key[label.Index] = label.Points![cell % label.Points.Length];
                cell /= label.Points.Length;
            }
        }
    }
}
