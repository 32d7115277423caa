using System.Text;
using OgGen.Text;

namespace OgGen;

/// <summary>A defaults document or an adjustment was refused, and nothing has changed. The message lists the faults.</summary>
public sealed class ParameterException : InputException
{
    private const int MostShown = 100;

    /// <summary>Creates the exception from at least one fault.</summary>
    public ParameterException(IReadOnlyList<ParameterFault> faults)
        : base(Describe(faults)) => Faults = faults;

    /// <summary>Every fault that was found.</summary>
    public IReadOnlyList<ParameterFault> Faults { get; }

    /// <summary>The names at fault, sorted, each once.</summary>
    public IReadOnlyList<string> Parameters =>
        [.. Faults.Select(fault => fault.Parameter).OfType<string>().Distinct().Order(StringComparer.Ordinal)];

    internal static void ThrowIfAny(List<ParameterFault> faults)
    {
        if (faults.Count > 0)
        {
            throw new ParameterException([.. faults]);
        }
    }

    private static string Describe(IReadOnlyList<ParameterFault> faults)
    {
        if (faults.Count == 1)
        {
            return faults[0].ToString();
        }

        var text = new StringBuilder($"There are {Quoting.Number(faults.Count)} faults:");

        // What the user wrote comes before what follows from it.
        foreach (var fault in faults.OrderBy(fault => fault.Place.File is null).Take(MostShown))
        {
            text.Append("\n  ").Append(fault);
        }

        return text.Append(faults.Count > MostShown ? $"\n  ... and {Quoting.Number(faults.Count - MostShown)} more." : "")
            .ToString();
    }
}
