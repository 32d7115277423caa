namespace OgGen.Tests.Manual;

public sealed class CalcFunctionExamples
{
    private readonly Terms terms = GrantPolicy.Default.Values;
    private readonly Students students = new(2)
    {
        [0] = new() { Id = 1, Income = 8000, Weight = 10 },
        [1] = new() { Id = 2, Income = 90_000, Weight = 20 },
    };

    [Fact]
    public void Applying()
    {
        GrantRules.ApplyAward(terms, students);
        var first = students.Grant[0];

        GrantRules.ApplyGap(terms, students);
        Assert.Equal((4000.0, 2000.0), (first, students.Gap[0]));
    }

    [Fact]
    public void Totalling()
    {
        var kernel = GrantRules.BindModel(terms);
        var cost = students.Sum(1, (tile, sums) =>
        {
            kernel.Run(tile);
            sums[0] += tile.Dot(Students.Columns.Weight, Students.Columns.Grant);
        })[0];

        Assert.Equal((40_000.0, 0.0), (cost, students.Grant[0]));
    }

    [Fact]
    public void Replacing()
    {
        GrantRules.ApplyVariant(terms, students);

        Assert.Equal((500.0, 5500.0), (students.Grant[1], students.Gap[1]));
    }

    [Fact]
    public void Differentiating()
    {
        var slopes = new Students(students.Count);
        GrantRules.BindModelDerivative(terms, termsDirection: new Terms { Taper = 1 }).Run(students, slopes);

        Assert.Equal([-8000, 0], slopes.Read(Students.Columns.Grant));
    }

    [Fact]
    public void Describing()
    {
        var grant = GrantRules.DescribeModel().Find(Students.Columns.Grant)!;

        Assert.Equal(
            ["GrantRules.Award", "income", "maximum", "taper"],
            [.. grant.Rules, .. grant.Columns.Select(column => column.Name), .. grant.Parameters]);
    }
}
