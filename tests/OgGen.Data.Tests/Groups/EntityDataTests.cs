using ParquetSharp;

namespace OgGen.Data.Tests.Groups;

public sealed class EntityDataTests : IDisposable
{
    private const string Header = "household_id,family_id,tax_unit_id,person_id,role,age,rent,savings\n";
    private const string Joined = Header
        + "9007199254740993,f2,1,ann,adult,40,500,10\n9007199254740992,f1,1,bob,adult,70,300,0\n"
        + "9007199254740993,f3,2,cy,adult,20,500,5\n9007199254740993,f2,2,di,child,9,500,10\n";

    private const string HouseholdFile = "household_id,rent\n9007199254740992,300\n9007199254740993,500\n";
    private const string FamilyFile =
        "family_id,household_id,savings\nf1,9007199254740992,0\nf3,9007199254740993,5\nf2,9007199254740993,10\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void One_file_of_people_is_written_back_in_its_own_order() => Assert.Equal(Joined, Written(Read(Joined)));

    [Fact]
    public void A_file_for_each_entity_gives_the_same()
    {
        folder.Write("Households.CSV", HouseholdFile);
        folder.Write("families.csv", FamilyFile);
        folder.Write("tax_units.csv", "tax_unit_id,household_id\n2,9007199254740993\n1,9007199254740993\n1,9007199254740992\n");

        var data = Read("Person ID,family_id,household_id,tax_unit_id,role,age\nann, f2 ,9007199254740993,1.0,1,40\n"
            + "bob,f1,9007199254740992,1,Adult,70\ncy,f3,9007199254740993,2,1.0,20\ndi,f2,9007199254740993,2,CHILD,9\n");

        Assert.Equal(Joined, Written(data));
        Assert.Equal([0, 5, 10], data.Records.SetOf(Families.Columns.Savings).Read(Families.Columns.Savings));
        Assert.Empty(data.Warnings.Concat(data.IgnoredColumns));
    }

    [Fact]
    public void Parquet_keys_keep_all_their_bits()
    {
        using (var writer = new ParquetFileWriter(folder.PathOf("households.parquet"), [new Column<long>("household_id")]))
        {
            using var group = writer.AppendRowGroup();
            using var keys = group.NextColumn().LogicalWriter<long>();
            keys.WriteBatch([9007199254740992, 9007199254740993]);
        }

        Assert.Equal(Joined, Written(Read(Joined)));
    }

    [Theory]
    [InlineData("1,1,1,a,adult,1,5,0\n1,1,1,a,child,1,5,0", "line 3, column person_id: The key \"a\" is already on ",
        "line 2. Give each person")]
    [InlineData(
        "1,1,1,a,adult,1,5,0\n1,,1,b,child,1,5,0", "line 3 (person_id b), column family_id: The person has no family.", "")]
    [InlineData("NA,1,1,a,adult,1,5,0", "line 2 (person_id a), column household_id: The person has no household.", "")]
    [InlineData(
        "1,1,1,a,adult,1,5,0\n2,2,1,b,adult,1,7,0\n1,1,1,c,child,1,6,0",
        "line 4 (person_id c), column rent: \"6\" differs from the 5 that the household with household_id \"1\" already has",
        "line 2")]
    [InlineData("1,1,1,a,adult,1,5,0\n2,1,1,b,adult,1,5,0", "line 3: The line is about the household with household_id \"2\"",
        "IsKeyLocal")]
    [InlineData("1,1,1,a,parent,1,5,0", "column role: \"parent\" is not a role in a family. Use adult (1), child (2).", "")]
    [InlineData(
        "1.23457E+17,1,1,a,adult,1,5,0", "column household_id: The key \"1.23457E+17\" was saved as a rounded number", "")]
    public void Rows_that_do_not_fit_together_are_refused_with_the_file_line_and_key(string rows, string problem, string advice)
    {
        var message = Assert.Throws<InputException>(() => Read(Header + rows + "\n")).Message;

        Assert.StartsWith(folder.PathOf("people.csv"), message, StringComparison.Ordinal);
        Assert.Contains(problem, message, StringComparison.Ordinal);
        Assert.Contains(advice, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("household_id,rent\n1,5\n1,5", "households.csv, line 3, column household_id: The key \"1\" is already on")]
    [InlineData("household_id,rent\n2,5", "households.csv has no household with household_id \"1\". Add the household")]
    [InlineData("household_id,rent\n001,5", "It has \"001\": write the key alike in both files.")]
    [InlineData("household_id,rent\n1,6", "column rent: \"5\" differs from the 6")]
    [InlineData("id,rent\n1,5", "households.csv: There is no column household_id.")]
    public void A_file_of_groups_must_agree_with_their_members(string households, string problem)
    {
        folder.Write("households.csv", households);

        var error = Assert.Throws<InputException>(() => Read(Header + "1,1,1,a,adult,1,5,0\n"));

        Assert.Contains(problem, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_doubtful_is_said()
    {
        folder.Write("households.csv", "household_id,earnings\n1,0\n2,0\n3,0\n");

        var warnings = Read("household_id,family_id,tax_unit_id,role,age,savngs\n2,1,1,adult,30,5\n").Warnings;

        Assert.Contains(warnings, warning => warning.Contains("belongs in the file of people", StringComparison.Ordinal));
        Assert.Contains(warnings, warning => warning.Contains("If it is meant to be savings", StringComparison.Ordinal));
        Assert.Contains(warnings, warning =>
            warning.Contains("(household_id 1): This household has no families, nor do 1 more", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("readme.txt", "The folder has no file of people.")]
    [InlineData("households.csv", "There is no file of people.")]
    public void A_folder_needs_the_innermost_entity(string file, string problem)
    {
        folder.Write(file, HouseholdFile);

        var error = Assert.Throws<InputException>(() => EntityData.Read(folder.Root, Households.Entities));

        Assert.Contains(problem, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Picked_households_keep_their_members_and_keys()
    {
        var picked = (Households)Read(Joined).Records.Pick(1, 0);

        Assert.Equal(
            ["bob", "ann", "cy", "di"], Enumerable.Range(0, 4).Select(row => picked.Grouping.KeyOf(picked.People.Entity, row)));
        Assert.Equal([40, 9], picked.People[3].Family.People.Select(person => person.Age));
        Assert.Equal([20, 9], picked.People[3].TaxUnit.People.Select(person => person.Age));
        Assert.Equal([300, 500], picked.Rent.ToArray());
    }

    private static string Written(EntityData data) =>
        data.Records.Sets[^1].ToKeyedTable(People.Columns.Age, Households.Columns.Rent, Families.Columns.Savings).ToCsv();

    private EntityData Read(string people)
    {
        folder.Write("people.csv", people);
        return EntityData.Read(folder.Root, Households.Entities);
    }
}
