namespace OgGen.Tests.Law;

[Parameters("statutes.json", Values = "Statute")]
public sealed partial class Statutes;

[Records("payers.json", Row = "Payer")]
public sealed partial class Payers;

public static partial class Revenue
{
    [CalcFunction(Derivatives = true, Dependencies = true)]
    public static void Assess(in Statute law, ref Payer payer)
    {
        payer.Tax = law.Bands.Tax(payer.Income);
        payer.Duty = law.Duty[payer.Region].Tax(payer.Income);
        var chosen = payer.Age > 60 ? law.Duty[Region.North] : law.Bands;
        payer.Other = law.Grant.AmountAt(payer.Age) + chosen.RateAt(payer.Income) + law.Bands.ThresholdOf("higher", -1);
    }

    internal static Statutes Reformed(string json) => Statutes.Default.Adjust(Adjustment.Parse(json));

    internal static string Refusal(string json) => Assert.Throws<ParameterException>(() => Reformed(json)).Message;

    internal static T[] ByYear<T>(this Statutes statutes, Func<Statute, T> read) =>
        [.. Enumerable.Range(2024, 7).Select(year => read(statutes.For(year)))];
}
