using System.Text.Json;
using OgGen.Json;

namespace OgGen.Macro;

/// <summary>
/// Widens the values of an adjustment that have fewer dimensions than now: those of earlier releases of OG-Core, whose arrays had
/// no axis for the groups, and plain numbers.
/// </summary>
internal static class OlderShapes
{
    private const string Divided = "by age, and divided among the groups by lambdas";
    private const string Repeated = "by age, and the same in every group";
    private const string Lasting = "the same throughout";
    private const string OverTime = "a path over time, the same for every group, industry or good";

    /// <returns>The names of the values that were widened.</returns>
    public static string[] Widen(Translation translation)
    {
        var widened = new List<(string Name, string How)>();
        foreach (var member in translation.Json.Members)
        {
            if (OgModel.Schema.Find(member.Name) is { Dimensions: > 0 } parameter
                && Depth(translation.Given(member.Name)!, parameter.Dimensions) is { } depth
                && Widen(translation, member, depth, parameter.Dimensions - depth) is (var how, var write))
            {
                translation.Set(member.Name, write);
                widened.Add((member.Name, how));
            }
        }

        foreach (var names in widened.GroupBy(member => member.How, member => member.Name))
        {
            translation.Note($"Widened {string.Join(", ", names)} to the dimensions that OG-Core now uses, as {names.Key}.");
        }

        return [.. widened.Select(member => member.Name)];
    }

    /// <summary>How deeply a value's numbers are nested, if that is equally deep and less than its parameter needs.</summary>
    private static int? Depth(JsonItem value, int dimensions)
    {
        var depth = 0;
        for (var first = value; depth < dimensions && first.Items is [var inner, ..]; first = inner)
        {
            depth++;
        }

        bool IsNested(JsonItem item, int levels) => levels == 0
            ? item.Kind == JsonKind.Number && double.IsFinite(item.Number)
            : item.Items.Count > 0 && item.Items.All(inner => IsNested(inner, levels - 1));
        return depth < dimensions && IsNested(value, depth) ? depth : null;
    }

    private static (string How, Action<Utf8JsonWriter> Write)? Widen(
        Translation translation, JsonMember member, int depth, int missing)
    {
        var (value, shares) = (translation.Given(member.Name)!, translation.GroupShares);
        Action<Utf8JsonWriter> Spread(Func<double[], ImmutableArray<ImmutableArray<double>>> overGroups)
        {
            void WriteTable(Utf8JsonWriter json, double[] byAge) =>
                json.WriteItems(overGroups(byAge), row => json.WriteItems(row, json.WriteNumberValue));
            return depth + missing == 2
                ? json => WriteTable(json, Translation.Numbers(value))
                : json => json.WriteItems(Periods(depth == 1 ? [value] : value.Items), byAge => WriteTable(json, byAge));
        }

        return member.Name switch
        {
            "omega" or "omega_SS" or "omega_S_preTP" or "eta" or "eta_RM" =>
                depth == 0 ? null : (Divided, Spread(byAge => ByGroup.Divided(byAge, shares))),
            "rho" or "rho_preTP" or "imm_rates" or "imm_rates_preTP" =>
                depth == 0 ? null : (Repeated, Spread(byAge => ByGroup.Repeated(byAge, shares.Length))),
            "e" or "zeta" or "io_matrix" or "initial_hhwealth_dist" => null,
            _ when (depth, missing) == (1, 1) => (OverTime, AsPath(translation, member, Translation.Numbers(value))),
            _ => (Lasting, json => json.WriteRawValue(new string('[', missing) + value.ToJson() + new string(']', missing))),
        };
    }

    /// <summary>A path repeats its last period anyway, and most periods of a published file are such repeats.</summary>
    private static List<double[]> Periods(IEnumerable<JsonItem> path)
    {
        List<double[]> periods = [.. path.Select(Translation.Numbers)];
        while (periods is [.., var before, var last] && before.SequenceEqual(last))
        {
            periods.RemoveAt(periods.Count - 1);
        }

        return periods;
    }

    /// <summary>A plain list used to be a path. One with a value for each group or the like may well not be.</summary>
    private static Action<Utf8JsonWriter> AsPath(Translation translation, JsonMember member, double[] values)
    {
        var (count, each) = member.Name switch
        {
            "Z" or "cit_rate" or "inv_tax_credit" or "delta_tau_annual" => (translation.Whole("M"), "industry"),
            "tau_c" => (translation.Whole("I"), "good"),
            _ => (translation.GroupShares.Length, "group"),
        };
        Check.That(
            values.Length != count || values.Distinct().Count() == 1,
            $"{member.Place}: {member.Name} has {count} values, which could be one for each period or one for each {each}. "
            + $"Write [[a], [b], …] for periods, or [[a, b, …]] for each {each}.");
        return json => json.WriteItems(values, value => json.WriteItems([value], json.WriteNumberValue));
    }
}
