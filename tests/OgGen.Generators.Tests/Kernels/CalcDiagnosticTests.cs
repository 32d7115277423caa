namespace OgGen.Generators.Tests.Kernels;

public sealed class CalcDiagnosticTests
{
    private const string Rule = "[CalcFunction] static void R(in Law law, ref Unit unit) ";

    [Theory]
    [InlineData("OG3001", "R", "uses no record", "[CalcFunction] static void R(in Law law) { }")]
    [InlineData("OG3001", "R", "type parameters", "[CalcFunction] static void R<T>(ref Unit unit) { }")]
    [InlineData(
        "OG3002",
        "wagse",
        "Did you mean \"wages\"",
        "[CalcFunction] static void R(double wagse, out double tax) => tax = wagse;")]
    [InlineData("OG3002", "Levy", "named tuple", "[CalcFunction] static double Levy(double wages) => wages;")]
    [InlineData(
        "OG3003", "wages", "Declare it as double", "[CalcFunction] static void R(int wages, out double tax) => tax = wages;")]
    [InlineData(
        "OG3004",
        "rate",
        "'Other.Rate' or 'Law.Rate'",
        "[ParameterValues] public struct Other { [Parameter(\"rate\")] public double Rate; "
        + "} [CalcFunction] static double Tax(double rate) => rate;")]
    [InlineData("OG3005", "unit.Tax", "before any rule sets it", Rule + "=> unit.Net = unit.Wages - unit.Tax;")]
    [InlineData(
        "OG3005",
        "unit.Tax",
        "Call that rule first",
        Rule + "{ Net(ref unit); Tax(ref unit); } [CalcFunction] static void Net(ref Unit unit) => unit.Net = -unit.Tax; "
            + "[CalcFunction] static void Tax(ref Unit u) => u.Tax = u.Wages;")]
    [InlineData("OG3006", "unit.Tax", "only some paths", Rule + "{ if (unit.Wages > 0) unit.Tax = 1; }")]
    [InlineData(
        "OG3007", "rate", "Copy the value", "[CalcFunction] static void R(ref double rate, out double tax) => tax = rate;")]
    [InlineData("OG3008", "Sum(x - 1)", "as a loop", Rule
        + "=> unit.Tax = Sum(unit.Wages); static double Sum(double x) => x > 0 ? x + Sum(x - 1) : 0;")]
    [InlineData("OG3009", "calls++", "'Rules.calls'", "static int calls; " + Rule + "=> unit.Tax = calls++;")]
    [InlineData("OG3009", "Console.WriteLine(unit.Wages)", "'Console.WriteLine'", Rule + "=> Console.WriteLine(unit.Wages);")]
    [InlineData("OG3010", "(decimal)unit.Wages", "'decimal'", Rule + "=> unit.Tax = (double)(decimal)unit.Wages;")]
    [InlineData(
        "OG3010",
        "R",
        "cannot see into",
        Rule + "=> unit.Tax = Hidden.Rate(); static class Hidden { static readonly double Value = 1; "
            + "public static double Rate() => Value; }")]
    [InlineData("OG3011", "R", "never calls 'Rules.A'", "[ReplaceRule(typeof(Rules), \"A\", \"B\")] " + Rule
        + "{ } static void A() { } static void B() { }")]
    [InlineData("OG3011", "R", "takes 'n'", "[ReplaceRule(typeof(Rules), \"A\", \"B\")] " + Rule
        + "=> A(); static void A() { } static void B(int n) { }")]
    [InlineData(
        "OG3012",
        "R",
        "'BitIncrement'",
        "[CalcFunction(Derivatives = true)] static void R(ref Unit unit) => unit.Tax = Math.BitIncrement(unit.Wages);")]
    public void A_mistake_is_reported_where_it_is_with_its_remedy(string id, string place, string message, string rules)
    {
        var project = SmallModel.With(rules);

        var diagnostic = Assert.Single(project.Diagnostics);
        Assert.Equal(id, diagnostic.Id);
        Assert.Equal(place, diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan));
        Assert.Contains(message, diagnostic.GetMessage(null), StringComparison.Ordinal);
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Theory]
    [InlineData(
        Rule + "=> unit.Tax = unit.Wages; [CalcFunction] static void Cap(ref Unit unit) { if (unit.Tax > 9) unit.Tax = 9; }")]
    [InlineData("#pragma warning disable OG3010\n" + Rule + "=> unit.Tax = (double)(decimal)unit.Wages;")]
    [InlineData("[CalcFunction] static void @class(in Law @int, ref Unit tile) { var Lanes = tile.Wages * @int.Rate; "
        + "var done = Lanes + 1; tile.Tax = done * done * Lanes; }")]
    [InlineData("[CalcFunction] static void Nothing(ref Unit unit) { }")]
    [InlineData(Rule + "=> throw new InputException(\"Never \\\"valid\\\".\");")]
    public void Sound_code_draws_no_warning(string rules)
    {
        var project = SmallModel.With(rules);

        Assert.Empty(project.Diagnostics);
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Fact]
    public void Code_that_does_not_compile_gets_only_the_compilers_errors()
    {
        var project = SmallModel.With(Rule + "{ unit.Tax = unit.Wagse * ; Missing(ref unit) }");

        Assert.Empty(project.Diagnostics);
        Assert.All(project.CompilerDiagnostics, error => Assert.Equal("/model/Model.cs", error.Location.SourceTree?.FilePath));
    }

    [Fact]
    public void What_cannot_be_vectorised_runs_one_record_at_a_time()
    {
        var rules = ModelProject.Generate("""
            using OgGen.Generators.Tests.Kernels;
            public static partial class Rules
            {
                [CalcFunction] public static void Round(in Knobs knobs, ref Sample s) => s.U = (double)decimal.Round((decimal)s.X, knobs.Turns);
            }
            """).Load().GetType("Rules")!;
        var samples = new Samples(2) { [1] = new() { X = 1.23456, I = 7 } };

        new Agreement(rules, "Round").Bind(Knobs.Usual).Run(samples);

        Assert.Equal((1.235, 7), (samples[1].U, samples[1].I));
    }
}
