namespace MyModel.Tests;

public class RulesTests
{
    [Theory]
    [InlineData(2026, 8_000, 0)]
    [InlineData(2026, 30_000, 3_600)]
    [InlineData(2027, 30_000, 3_400)]
    public void IncomeAboveTheAllowanceIsTaxed(int year, double income, double tax)
    {
        var person = new Person { Income = income };

        Rules.IncomeTax(Policy.Default.For(year), ref person);

        Assert.Equal(tax, person.Tax);
    }

    // When a rule changes, this writes a .received.cs file. Read it, and rename it to .verified.cs to accept it.
    [Fact]
    public Task GeneratedCode()
    {
        var generated = Path.Combine(CurrentFile.Directory(), "..", "obj", "generated");
        return VerifyFile(Directory.GetFiles(generated, "*.Rules.IncomeTax.*", SearchOption.AllDirectories).Single());
    }
}
