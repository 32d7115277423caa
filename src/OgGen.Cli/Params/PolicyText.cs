using System.Globalization;
using OgGen.Tax;

namespace OgGen.Cli.Params;

/// <summary>Policy values as people read them.</summary>
internal static class PolicyText
{
    /// <summary>A parameter's values in some years: for each a scalar, or a list by choice.</summary>
    public static ParameterValue ByYear(Policy policy, ParameterDefinition parameter, YearSpan years) =>
        policy.Parameters.WithState("year", Enumerable.Range(years.First, years.Count).Select(year => (ParameterValue)year))
            .ToArray(parameter.Name);

    public static string[] Cells(ParameterValue value) =>
        value.IsList ? [.. Enumerable.Range(0, value.Count).Select(i => Of(value[i]))] : [Of(value)];

    public static string Of(ParameterValue value) =>
        value.IsList ? Cells(value) is var cells && cells.Distinct().Count() == 1 ? cells[0] : string.Join(" / ", cells)
        : value.Type != ParameterType.Real ? value.ToString()
        : value.ToDouble() >= Policy.NoLimit ? "no limit"
        : Math.Abs(value.ToDouble()) is >= 1000 and < 1e15
            ? value.ToDouble().ToString("#,0.##########", CultureInfo.InvariantCulture)
        : value.ToString();

    /// <summary>Runs of consecutive years in which something stays the same.</summary>
    public static IEnumerable<(YearSpan Years, T Value)> Runs<T>(YearSpan years, Func<int, T> atPosition)
        where T : IEquatable<T>
    {
        for (int start = 0, end = 0; start < years.Count; start = end)
        {
            var value = atPosition(start);
            while (end < years.Count && atPosition(end).Equals(value))
            {
                end++;
            }

            yield return (new(years.First + start, years.First + end - 1), value);
        }
    }

    /// <summary>The parameter that a user means, in any letter case or by its C# name.</summary>
    public static ParameterDefinition Find(string name) =>
        Policy.Schema.Find(name)
        ?? Policy.Schema.Parameters.FirstOrDefault(
            known => name.Equals(known.Name, StringComparison.OrdinalIgnoreCase) || known["member"]?.Text == name)
        ?? Policy.Schema[name];

    public static string Indexing(Policy policy, ParameterDefinition parameter) =>
        !policy.Parameters.IsIndexed(parameter.Name) ? "" : Policy.FollowsWages(parameter) ? "wages" : "prices";
}
