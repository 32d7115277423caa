using OgGen;

namespace KernelsOnly;

public static partial class Rules
{
    /// <summary>A flat rate on income above the allowance.</summary>
    [CalcFunction]
    public static void IncomeTax(in Law law, ref Person person)
    {
        var taxable = person.Income - law.Allowance;
        person.Tax = taxable > 0 ? law.Rate * taxable : 0;
    }
}
