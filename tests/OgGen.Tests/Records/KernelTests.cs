namespace OgGen.Tests.Records;

public sealed partial class KernelTests
{
    [Fact]
    public void Results_of_a_large_pass_are_all_stored()
    {
        var households = Households.Numbered(70_003);

        ApplyFlatTax(households);

        Assert.Equal(
            households.Read(Households.Columns.Income).Select(income => income * 0.75), households.Read(Households.Columns.Net));
    }

    [Fact]
    public void A_refused_record_is_named_by_its_id()
    {
        var households = Households.Numbered(9000);
        households.Write(Households.Columns.Income, 6000, [-1, -2]);

        var error = Assert.Throws<RecordException>(() => ApplyFlatTax(households));

        Assert.Equal("Record 6001 (id 7000): An income of -1 is negative.", error.Message);
    }

    [CalcFunction]
    private static void FlatTax(ref Household household)
    {
        household.Tax = household.Income >= 0
            ? household.Income / 4
            : throw new InputException($"An income of {household.Income} is negative.");
        household.Net = household.Income - household.Tax;
    }
}
