namespace OgGen;

/// <summary>The rates at which indexed parameters grow. They must never change.</summary>
public abstract class IndexRates
{
    /// <summary>Rates from a function of the parameter and the period being left.</summary>
    public static IndexRates From(Func<ParameterDefinition, ParameterValue, double> rate) => new Computed(rate);

    /// <summary>The rate that carries a value out of a period and into the next: 0.02 for 2%.</summary>
    public abstract double Rate(ParameterDefinition parameter, ParameterValue period);

    private sealed class Computed(Func<ParameterDefinition, ParameterValue, double> rate) : IndexRates
    {
        public override double Rate(ParameterDefinition parameter, ParameterValue period) => rate(parameter, period);
    }
}
