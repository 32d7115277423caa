using System.Runtime.CompilerServices;

namespace OgGen.Analysis;

/// <summary>One year's values of all a model's parameters, as its rules take them. It is immutable.</summary>
public sealed class YearLaw
{
    // A direction has no parts, and only the one struct whose values change.
    private readonly LawPart[] parts;
    private readonly object[] values;

    internal YearLaw(int year, LawPart[] parts, object[] values) => (Year, this.parts, this.values) = (year, parts, values);

    /// <summary>The year.</summary>
    public int Year { get; }

    internal IEnumerable<ParameterElement> Elements =>
        parts.SelectMany((part, i) => part.IsReformable ? part.ElementsOf(values[i]) : []);

    internal double this[ParameterElement element] => parts[PartOf(element)].Get(values[PartOf(element)], element);

    /// <summary>The values of one schema.</summary>
    /// <exception cref="InvalidOperationException">The model's law has no such part.</exception>
    public ref readonly TValues Values<TValues>()
        where TValues : struct
    {
        foreach (var boxed in values)
        {
            if (boxed is TValues)
            {
                return ref Unsafe.Unbox<TValues>(boxed);
            }
        }

        return ref parts.Length == 0 && values.Length > 0
            ? ref Zero<TValues>.Value
            : ref Missing<TValues>();
    }

    /// <summary>A copy with other values of one schema. Nothing checks them.</summary>
    public YearLaw With<TValues>(in TValues changed)
        where TValues : struct
    {
        var copy = (object[])values.Clone();
        var position = Array.FindIndex(copy, boxed => boxed is TValues);
        copy[Math.Max(position, 0)] = position >= 0 ? changed : Missing<TValues>();
        return new(Year, parts, copy);
    }

    internal static YearLaw Direction(int year, object values) => new(year, [], [values]);

    internal YearLaw With(ParameterElement element, double value)
    {
        var (copy, part) = ((object[])values.Clone(), PartOf(element));
        copy[part] = parts[part].Set(copy[part], element, value);
        return new(Year, parts, copy);
    }

    private static ref readonly TValues Missing<TValues>() => throw new InvalidOperationException(
        $"The rules take {typeof(TValues)}, which is no part of the model's law. If it belongs to another model, declare "
        + "yours as that one \"with\" your rules.");

    private int PartOf(ParameterElement element) =>
        Array.FindIndex(parts, part => part.Schema.Find(element.Parameter.Name) == element.Parameter);

    private static class Zero<TValues>
        where TValues : struct
    {
        public static readonly TValues Value = new();
    }
}
