using System.Buffers;
using System.Text.Json;

namespace OgGen.Macro;

/// <summary>A transition's outputs by their names in OG-Core.</summary>
internal static class PathOutputs
{
    private static readonly Output[] All =
    [
        .. Output.Of(typeof(SteadyPrices)), .. Output.Of(typeof(SteadyAggregates)), .. Output.Of(typeof(SteadyGovernment)),
        .. Output.Of(typeof(SteadyHouseholds)),
    ];

    private static readonly Output[] Numbers =
        [.. All.Where(output => output.Property.PropertyType == typeof(double) && !IsConstant(output))];

    public static ImmutableArray<string> NamesOfNumbers { get; } = [.. Numbers.Select(output => output.Name)];

    public static Func<TransitionPeriod, double> Reader(string name) =>
        Array.Find(Numbers, output => output.Name == name) is { } found
            ? period => (double)found.Property.GetValue(period.PartOf(found))!
            : throw new InputException($"A path has no aggregate named '{name}'. It has {string.Join(", ", NamesOfNumbers)}.");

    public static void WriteMembers(Utf8JsonWriter json, TransitionPath path, bool households, CancellationToken cancellation)
    {
        var periods = path.Periods;
        json.Write("years", periods.Select(period => period.Year));
        json.Write("trend", periods.Select(period => period.Trend));
        json.WriteString("closure", path.Closure);
        json.WriteStartObject("residuals");
        foreach (var residual in path.Residuals)
        {
            json.Write(residual.Condition, residual.Size);
        }

        json.WriteEndObject();

        // Formatting millions of numbers takes as long as finding them, so all cores do it.
        ArrayBufferWriter<byte>[] texts = [.. periods.Select(_ => new ArrayBufferWriter<byte>())];
        foreach (var output in All.Where(output => households || output.Property.DeclaringType != typeof(SteadyHouseholds)))
        {
            void WritePeriod(Utf8JsonWriter writer, int t) =>
                output.Write(writer, periods[t].PartOf(output), periods[t].Solution.Economy);

            json.WritePropertyName(output.Name);
            if (IsConstant(output))
            {
                WritePeriod(json, 0);
                continue;
            }

            Workers.For(periods.Length, t =>
            {
                texts[t].ResetWrittenCount();
                using var writer = new Utf8JsonWriter(texts[t], new() { SkipValidation = true });
                WritePeriod(writer, t);
            }, cancellation);
            json.WriteItems(texts, text => json.WriteRawValue(text.WrittenSpan, skipInputValidation: true));
            json.Flush();
        }
    }

    private static bool IsConstant(Output output) => output.Name is "theta" or "factor";
}
