namespace OgGen.Web.Api;

/// <summary>How to show a value. A schema has no units, so they are told from its bounds, its indexing and its size.</summary>
internal static class Units
{
    // Rates, shares and factors are smaller than this, and amounts of money are not.
    private const double LeastAmount = 10;

    public static string Of(ParameterDefinition parameter, IEnumerable<ParameterValue> values) => parameter switch
    {
        { Dimensions: > 0 } => "json",
        { Type: ParameterType.Boolean } => "flag",
        { Type: ParameterType.Whole } => "whole",
        { Type: not ParameterType.Real } => "text",
        _ when parameter.IsIndexable() => "money",
        _ => (Bound(parameter["validators"], "max"), Largest(values)) switch
        {
            ( <= 1, _) => "percent",
            (_, >= LeastAmount) or (null or >= 100 * LeastAmount, 0) => "money",
            (_, > 0 and < 1) => "percent",
            _ => "number",
        },
    };

    public static string OfBand(ParameterDefinition schedule, bool isThreshold, IEnumerable<ParameterValue> values) =>
        schedule.Type == ParameterType.RateSchedule ? isThreshold ? "money" : "percent"
        : Largest(values) >= LeastAmount ? "money"
        : "number";

    public static string Of(ParameterElement element, ExplainedValue amount) => element.Parameter.IsSchedule
        ? OfBand(element.Parameter, element.IsThreshold, [amount.Before, amount.Value])
        : Of(element.Parameter, [amount.Before, amount.Value]);

    public static string Of(Column column, ExplainedValue amount) => column.Type switch
    {
        ColumnType.Flag => "flag",
        ColumnType.Whole => "whole",
        _ => Largest([amount.Before, amount.Value]) is 0 or >= LeastAmount ? "money" : "number",
    };

    /// <summary>A bound that is a number, and not another parameter.</summary>
    public static double? Bound(JsonItem? validators, string end) =>
        validators?["range"]?[end] is { Kind: JsonKind.Number } bound ? bound.Number : null;

    private static double Largest(IEnumerable<ParameterValue> values) =>
        values.Where(value => !value.IsNull).Select(value => Math.Abs(value.ToDouble())).DefaultIfEmpty().Max();
}
