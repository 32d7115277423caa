using OgGen;

namespace UnitedKingdom;

public static partial class NationalInsurance
{
    /// <summary>Class 1, as if pay were even through the year. Pension contributions do not lower it.</summary>
    [CalcFunction]
    public static void Employee(in Law law, Person person) =>
        person.NationalInsurance = person.Age >= law.NationalInsuranceAge && person.Age < law.StatePensionAge
            ? law.NationalInsuranceBands.Tax(person.Earnings)
            : 0;
}
