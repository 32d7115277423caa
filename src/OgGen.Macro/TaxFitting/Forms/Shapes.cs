namespace OgGen.Macro;

/// <summary>The coefficients of DEP that no others decide. The form in total income has only those for labor.</summary>
[ParameterValues]
internal readonly struct DepShape
{
    public double LaborQuadratic { get; init; }

    public double LaborLinear { get; init; }

    public double LaborHigh { get; init; }

    public double LaborLow { get; init; }

    public double CapitalQuadratic { get; init; }

    public double CapitalLinear { get; init; }

    public double CapitalHigh { get; init; }

    public double CapitalLow { get; init; }

    public double Share { get; init; }
}

/// <summary>The coefficients of Gouveia and Strauss's function.</summary>
[ParameterValues]
internal readonly struct GsShape
{
    public double Top { get; init; }

    public double Power { get; init; }

    public double Scale { get; init; }

    public bool IsMarginal { get; init; }
}
