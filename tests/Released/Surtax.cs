using KernelsOnly;
using OgGen;

namespace Released;

/// <summary>Fuses a rule that another assembly has stored. If that cannot be read, the build warns and so fails.</summary>
internal static partial class Surtax
{
    [CalcFunction]
    public static void Calculate(in Law law, ref Person person)
    {
        Rules.IncomeTax(law, ref person);
        person.Tax *= 1.5;
    }

    public static double On(double income)
    {
        var people = new People(1);
        people.Income[0] = income;
        ApplyCalculate(Policy.Default.For(2026), people);
        return people.Tax[0];
    }
}
