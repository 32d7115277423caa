using System.Text.Json;

namespace OgGen.Macro;

/// <summary>The causes of a change in a tax's revenue, each in percent of the baseline's revenue.</summary>
/// <param name="TaxRates">The new law, with the baseline's choices and prices.</param>
/// <param name="Behavior">Then the new choices of households and firms.</param>
/// <param name="Macro">Then the new wage and return on wealth.</param>
/// <param name="Dynamics">The last two together.</param>
/// <param name="Overall">All three.</param>
public sealed record RevenueDecomposition(
    PercentChanges TaxRates, PercentChanges Behavior, PercentChanges Macro, PercentChanges Dynamics, PercentChanges Overall)
{
    internal void Write(Utf8JsonWriter json, string name)
    {
        json.WriteStartObject(name);
        TaxRates.Write(json, "tax_rates");
        Behavior.Write(json, "behavior");
        Macro.Write(json, "macro");
        Dynamics.Write(json, "dynamics");
        Overall.Write(json, "overall");
        json.WriteEndObject();
    }
}
