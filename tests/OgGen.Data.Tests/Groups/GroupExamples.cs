namespace OgGen.Data.Tests.Groups;

public sealed class GroupExamples
{
    [Fact]
    public void Households_are_built_run_and_differentiated()
    {
        var law = FamilyPolicy.Default.Values;

        var homes = new Households(
            count: 1,
            familyHousehold: [0],
            taxUnitHousehold: [0],
            personFamily: [0, 0],
            personFamilyRole: [FamilyRole.Adult, FamilyRole.Child],
            personTaxUnit: [0, 0]);
        homes.People.Write(People.Columns.Age, 0, [34, 6]);
        homes.People[0].Earnings = 8000;

        FamilyRules.ApplyModel(law, homes);

        var slopes = new Households(homes.Grouping);
        slopes.People[0].Earnings = 1;
        FamilyRules.BindModelDerivative(law).Run(homes, slopes);
        var kept = slopes[0].NetIncome;

        homes[0].Weight = 3;
        var kernel = FamilyRules.BindModel(law);
        var tax = homes.SumAsStored(1, (tile, sums) =>
        {
            kernel.Run(tile);
            foreach (var people in tile.Members(homes.People.Entity))
            {
                sums[0] += people.Dot(People.Columns.Tax, tile[Households.Columns.Weight]);
            }
        })[0];

        Assert.Equal((250, 6250, 0.75 * 0.875, 6000), (homes.People[0].Paid, homes[0].NetIncome, kept, tax));
    }

    [Fact]
    public void A_survey_is_read_run_and_written()
    {
        using var scratch = new ScratchFolder();
        var (law, folder, results) = (FamilyPolicy.Default.Values, scratch.Root, scratch.PathOf("results.csv"));
        scratch.Write(
            "people.csv", "household_id,family_id,tax_unit_id,role,age,earnings\nA,7,1,child,6,0\nA,7,1,adult,34,8000\n");

        var homes = (Households)EntityData.Read(folder, Households.Entities).Records;
        FamilyRules.ApplyModel(law, homes);
        homes.People.ToKeyedTable(People.Columns.Tax, Families.Columns.Benefit).Save(results);

        Assert.Equal(
            ["household_id,family_id,tax_unit_id,person_id,role,tax,benefit", "A,7,1,1,child,0,250", "A,7,1,2,adult,2000,250"],
            File.ReadAllLines(results));
    }
}
