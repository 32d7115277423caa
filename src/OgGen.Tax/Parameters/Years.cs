namespace OgGen.Tax;

/// <summary>The years of the tax model's schemas, all of which are extended along the label <c>year</c>.</summary>
internal static class Years
{
    public const int First = 2013;
    public const int DefaultLast = 2036;

    /// <summary>The year of a value object, or 0 if it has none.</summary>
    public static int Of(ValueObject value) => value["year"] is { IsNull: false } year ? (int)year.ToInt64() : 0;

    public static int Last(ParameterSet set) => First + set.Schema.LabelToExtend!.Grid!.Count - 1;

    public static ParameterSchema Through(ParameterSchema schema, int lastYear) =>
        lastYear == DefaultLast ? schema : schema.EndingAt(lastYear);

    /// <summary>The label besides the year by which a parameter varies, or null.</summary>
    public static ParameterLabel? OtherLabel(ParameterDefinition parameter) => parameter.Labels is [_, var other] ? other : null;
}
