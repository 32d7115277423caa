namespace OgGen.Macro;

/// <summary>What a model and the options together ask of a fit.</summary>
internal sealed class FitPlan
{
    private readonly int startingAge, lifeYears;

    public FitPlan(OgModel model, TaxFitOptions options)
    {
        var values = model.Values;
        (Model, Options, Periods) = (model, options, values.ActivePeriods);
        (startingAge, lifeYears) = (values.StartingAge, values.EndingAge - values.StartingAge);
        (HasZeroTaxes, HasConstantRates) = (IsSet("zero_taxes"), IsSet("constant_rates"));
        var asked = options.Form is null ? null : TaxForm.Named(options.Form);
        Form = IsFitted ? asked ?? TaxForm.Named(values.TaxFunctionType) : TaxForm.Named("linear");
        Check.That(
            !IsByAge || Periods <= lifeYears,
            $"A fit by age needs a year of life for each period, but S is {Periods} and there are {lifeYears} years from "
            + "starting_age to ending_age. Lower S, or pool the ages.");

        bool IsSet(string name) => model.Parameters.Entries(name)[0].Value.ToBoolean();
    }

    public OgModel Model { get; }

    public TaxFitOptions Options { get; }

    public TaxForm Form { get; }

    public int Periods { get; }

    public bool HasZeroTaxes { get; }

    public bool HasConstantRates { get; }

    public bool IsFitted => !HasZeroTaxes && !HasConstantRates;

    public bool IsByAge => IsFitted && Options.ByAge;

    /// <summary>How many functions each rate has in a year.</summary>
    public int Groups => IsByAge ? Periods : 1;

    public double YearsPerPeriod => (double)lifeYears / Periods;

    /// <summary>The group of a row, or -1 if its age is outside the model's.</summary>
    public int GroupOf(int age) => !IsByAge ? 0
        : age > startingAge && age - startingAge <= lifeYears ? ((age - startingAge) * Periods + lifeYears - 1) / lifeYears - 1
        : -1;

    /// <summary>The group whose functions serve an age, even one outside the model's.</summary>
    public int NearestGroup(int age) => IsByAge ? GroupOf(Math.Clamp(age, startingAge + 1, startingAge + lifeYears)) : 0;

    /// <summary>The youngest age of a group, or null if all ages are pooled.</summary>
    public int? AgeOf(int group) => IsByAge ? startingAge + group * lifeYears / Periods + 1 : null;

    public string Describe(int year, int group) => AgeOf(group) is { } age ? $"{year}, age {age}" : $"{year}, all ages";

    public IEnumerable<string> Warnings()
    {
        if (!IsFitted)
        {
            yield return HasZeroTaxes
                ? "The model has zero_taxes, so nothing is fitted and every rate is 0."
                : "The model has constant_rates, so nothing is fitted and every household has the year's mean rates.";
        }

        if (Model.Dating.ChosenYear is { } start && Options.FirstYear is { } first && first != start)
        {
            yield return $"The functions start in {first}, so this model, which starts in {start}, will refuse them.";
        }

        if (!HasZeroTaxes && Model.Values.PayrollTaxRate.Any(rates => rates.Any(rate => rate != 0)))
        {
            yield return "The fitted rates include payroll taxes, and the model's tau_payroll adds them again. Set it to 0.";
        }
    }
}
