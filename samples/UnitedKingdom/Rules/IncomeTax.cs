using OgGen;

namespace UnitedKingdom;

/// <summary>Income tax on pay and pensions. Sections are those of the Income Tax Act 2007.</summary>
public static partial class IncomeTax
{
    /// <summary>Section 35: the allowance, less half of the income above a limit.</summary>
    [CalcFunction]
    public static void Allowance(in Law law, Person person)
    {
        person.NetIncome = Math.Max(person.Earnings - person.PensionContributions, 0) + person.PensionIncome;
        var lost = law.AllowanceTaper * Math.Max(person.NetIncome - law.AllowanceIncomeLimit, 0);
        person.Allowance = Whole.Up(Math.Max(law.PersonalAllowance - lost, 0));
        person.TaxableIncome = Math.Max(person.NetIncome - person.Allowance, 0);
    }

    [CalcFunction]
    public static void Bands(in Law law, Person person) => person.TaxOnBands = Tax(law, person, person.TaxableIncome);

    /// <summary>
    /// Sections 55B and 55C. A couple are taken to elect if the one with less income pays no tax, and they gain.
    /// </summary>
    [CalcFunction]
    public static void MarriageAllowance(in Law law, Family family)
    {
        foreach (var person in family.People)
        {
            person.MarriageRelief = 0;
        }

        var adults = family.PeopleWith(Role.Adult);
        if (adults.Count == 2 && family.IsMarried)
        {
            Transfer(law, adults[0], adults[1]);
            Transfer(law, adults[1], adults[0]);
        }
    }

    [CalcFunction]
    public static void Due(Person person) => person.IncomeTax = person.TaxOnBands - person.MarriageRelief;

    private static void Transfer(in Law law, Person giver, Person gainer)
    {
        if (giver.NetIncome > giver.Allowance || gainer.NetIncome <= gainer.Allowance)
        {
            return;
        }

        var amount = 10 * Whole.Up(law.MarriageAllowanceShare * law.PersonalAllowance / 10);
        var rate = IsScottish(gainer) ? ReliefRate(law.ScottishBands, gainer) : ReliefRate(law.IncomeTaxBands, gainer);
        var saved = Math.Min(rate * amount, gainer.TaxOnBands);
        var paid = Tax(law, giver, giver.NetIncome - (giver.Allowance - amount));
        if (saved > paid)
        {
            gainer.MarriageRelief = saved;
            giver.MarriageRelief = 0 - paid;
        }
    }

    private static double ReliefRate(RateSchedule bands, Person gainer) =>
        gainer.TaxableIncome > bands.ThresholdOf("higher", otherwise: double.MaxValue)
            ? 0
            : bands.RateAt(bands.ThresholdOf("basic", otherwise: 0));

    private static double Tax(in Law law, Person person, double taxable) =>
        IsScottish(person) ? law.ScottishBands.Tax(taxable) : law.IncomeTaxBands.Tax(taxable);

    private static bool IsScottish(Person person) => person.Household.Country == Country.Scotland;
}
