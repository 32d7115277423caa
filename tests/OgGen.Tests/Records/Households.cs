namespace OgGen.Tests.Records;

[Records("households.json", Row = "Household", Id = "id")]
internal sealed partial class Households
{
    /// <summary>Household n, from 0, has the number 1000 + n and an income of n.</summary>
    public static Households Numbered(int count)
    {
        var households = new Households(count);
        for (var i = 0; i < count; i++)
        {
            households[i] = new() { Id = 1000 + i, Income = i, Weight = 1.0 / (i + 1), IsOwner = i % 2 == 0 };
        }

        return households;
    }
}
