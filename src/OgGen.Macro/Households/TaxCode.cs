namespace OgGen.Macro;

/// <summary>The families of curves that give income tax rates.</summary>
internal enum TaxCurve
{
    /// <summary>
    /// DeBacker, Evans and Phillips: a Cobb–Douglas blend of a curve in labor income and one in capital income.
    /// </summary>
    Dep,

    /// <summary>One such curve, in total income.</summary>
    DepTotalIncome,

    /// <summary>Gouveia and Strauss.</summary>
    Gs,

    /// <summary>Heathcote, Storesletten and Violante.</summary>
    Hsv,

    Linear,
}

/// <summary>The taxes on households. A table has <see cref="TableWidth"/> coefficients for each age.</summary>
[ParameterValues]
internal readonly struct TaxCode
{
    public const int TableWidth = 12;

    public TaxCurve Curve { get; init; }

    /// <summary>Whether marginal rates are the slopes of the tax itself. All three tables are then the average rate's.</summary>
    public bool DerivesMarginalRates { get; init; }

    public ImmutableArray<double> AverageTable { get; init; }

    public ImmutableArray<double> LaborTable { get; init; }

    public ImmutableArray<double> CapitalTable { get; init; }

    public double BequestRate { get; init; }

    public double WealthTopRate { get; init; }

    public double WealthSteepness { get; init; }

    public double WealthOffset { get; init; }

    public static TaxCode Read(LongRun run)
    {
        var values = run.Values;
        var (curve, coefficients) = values.TaxFunctionType switch
        {
            "DEP" => (TaxCurve.Dep, 12),
            "DEP_totalinc" => (TaxCurve.DepTotalIncome, 6),
            "GS" => (TaxCurve.Gs, 3),
            "HSV" => (TaxCurve.Hsv, 2),
            "linear" => (TaxCurve.Linear, 1),
            var type => throw new InputException(
                $"tax_func_type '{type}' needs fitted splines, which JSON cannot hold. Use DEP, DEP_totalinc, "
                + "GS, HSV or linear."),
        };

        ImmutableArray<double> Table(ImmutableArray<ImmutableArray<ImmutableArray<double>>> path, string name)
        {
            var lines = run.Value(path, name);
            Check.That(
                lines.Length > 0 && lines.Take(run.Ages).All(line => line.Length >= coefficients),
                $"{name} must have lines of at least {coefficients} coefficients, as tax_func_type is "
                + $"'{values.TaxFunctionType}'.");
            return Arrays.Vector(run.Ages * TableWidth, i =>
                i % TableWidth < coefficients ? lines[Math.Min(i / TableWidth, lines.Length - 1)][i % TableWidth] : 0);
        }

        var average = Table(values.AverageRateCoefficients, "etr_params");
        return new()
        {
            Curve = curve,
            DerivesMarginalRates = values.DerivesMarginalRates,
            AverageTable = average,
            LaborTable = values.DerivesMarginalRates ? average : Table(values.LaborRateCoefficients, "mtrx_params"),
            CapitalTable = values.DerivesMarginalRates ? average : Table(values.CapitalRateCoefficients, "mtry_params"),
            BequestRate = run.Value(values.BequestTaxRate, "tau_bq"),
            WealthTopRate = run.Value(values.WealthTaxTopRate, "p_wealth"),
            WealthSteepness = run.Value(values.WealthTaxSteepness, "h_wealth"),
            WealthOffset = run.Value(values.WealthTaxOffset, "m_wealth"),
        };
    }
}
