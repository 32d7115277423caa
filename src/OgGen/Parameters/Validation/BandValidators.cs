namespace OgGen.Schemas;

/// <summary>Every schedule has this, for an edit or indexing can take a threshold past the next.</summary>
internal sealed record OrderValidator() : Validator(Warns: false)
{
    public override string ToString() => "thresholds that rise";
}

/// <summary>Holds each band's threshold, or each one's rate or amount, to validators.</summary>
internal sealed record BandValidator(string Key, Validator[] Rules) : Validator(Warns: false)
{
    public override string ToString() =>
        $"each \"{Key}\" {string.Join(" and ", Rules.Select(rule => rule.Warns ? $"preferably {rule}" : $"{rule}"))}";
}
