namespace OgGen.Generators.Tests.Groups;

public sealed class GroupDiagnosticTests
{
    private const string Homes = "[Entity(\"homes.json\", Row = \"Home\")] public sealed partial class Homes;\n";
    private const string PeopleIn = "[Entity(\"people.json\", Row = \"Person\")] ";
    private const string People = " public sealed partial class People;\n";
    private const string Model = Homes + PeopleIn + "[MemberOf(typeof(Homes))]" + People + "static partial class Rules {\n";

    [Theory]
    [InlineData("OG4001", "MemberOf(typeof(string))", "is not an entity", PeopleIn + "[MemberOf(typeof(string))]" + People)]
    [InlineData("OG4001", "MemberOf(typeof(Home))", "not its row", Homes + PeopleIn + "[MemberOf(typeof(Home))]" + People)]
    [InlineData("OG4001", "MemberOf(typeof(People))", "member of itself", PeopleIn + "[MemberOf(typeof(People))]" + People)]
    [InlineData("OG4001", "MemberOf(typeof(Homes))", "Only an entity", Homes + "[MemberOf(typeof(Homes))]" + People)]
    [InlineData(
        "OG4001", "MemberOf(typeof( Homes))", "Say it once",
            Homes + PeopleIn + "[MemberOf(typeof(Homes)), MemberOf(typeof( Homes))]" + People)]
    [InlineData(
        "OG4001",
        "MemberOf(typeof(Firms))",
        "one outermost group",
        Homes + "[Entity(\"firms.json\")] public partial class Firms;" + PeopleIn
            + "[MemberOf(typeof(Homes)), MemberOf(typeof(Firms))]" + People)]
    [InlineData("OG4001", "MemberOf(typeof(Homes))", "make both public",
        Homes + PeopleIn + "[MemberOf(typeof(Homes))] partial class People;")]
    [InlineData(
        "OG4002",
        "MemberOf(typeof(Homes), Roles = typeof(R))",
        "consecutive",
        Homes + "public enum R { A = 1, B = 3 }" + PeopleIn + "[MemberOf(typeof(Homes), Roles = typeof(R))]" + People)]
    [InlineData(
        "OG4002", "MemberOf(typeof(Homes), Roles = typeof(int))", "an enum",
            Homes + PeopleIn + "[MemberOf(typeof(Homes), Roles = typeof(int))]" + People)]
    [InlineData(
        "OG4003",
        "Entity(\"people.json\", Key = \"home_id\")",
        "both the key of 'Homes' and the key of 'People'",
        Homes + "[Entity(\"people.json\", Key = \"home_id\")] [MemberOf(typeof(Homes))]" + People)]
    [InlineData("OG4004", "person", "without ref", Model + "[CalcFunction] static void R(ref Person person) { } }")]
    [InlineData("OG4004", "R", "returns a value", Model + "[CalcFunction] static double R(Person person) => 1; }")]
    [InlineData("OG4004", "rent", "Read it from the row", Model + "[CalcFunction] static void R(double rent, Person p) { } }")]
    [InlineData("OG4004", "all", "takes a list", Model + "[CalcFunction] static void R(Members<Person> all) { } }")]
    [InlineData("OG4004", "b", "not one of that one's groups", Model + "[CalcFunction] static void R(Person a, Person b) { } }")]
    [InlineData(
        "OG3005", "p.Tax", "before any rule sets it",
            Model + "[CalcFunction] static void R(Home h) => h.Total = h.People.Sum(p => p.Tax); }")]
    [InlineData(
        "OG3005",
        "p.Tax",
        "Call that rule first",
        Model + "[CalcFunction] static void T(Person q) => q.Tax = 1; "
            + "[CalcFunction] static void R(Home h) { h.Total = h.People.Sum(p => p.Tax); foreach (var q in h.People) T(q); } }")]
    [InlineData(
        "OG3006", "h.People.MaxBy(p => p.Wages).Tax", "only some paths",
            Model + "[CalcFunction] static void R(Home h) => h.People.MaxBy(p => p.Wages).Tax = 1; }")]
    [InlineData(
        "OG3006", "p.Tax", "only some paths", Model + "[CalcFunction] static void R(Person p) { if (p.Wages > 0) p.Tax = 1; } }")]
    [InlineData(
        "OG3010",
        "h.People.Sum(p => { var w = p.Wages; return w; })",
        "one expression",
        Model + "[CalcFunction] static void R(Home h) => h.Total = h.People.Sum(p => { var w = p.Wages; return w; }); }")]
    public void A_mistake_is_reported_where_it_stands(string id, string place, string message, string source)
    {
        var project = Generate(source);

        var diagnostic = Assert.Single(project.Diagnostics);
        Assert.Equal(id, diagnostic.Id);
        Assert.Equal(place, source.Substring(diagnostic.Location.SourceSpan.Start, diagnostic.Location.SourceSpan.Length));
        Assert.Contains(message, diagnostic.GetMessage(null), StringComparison.Ordinal);
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Theory]
    [InlineData("\"rent\": { \"type\": \"float\", \"member\": \"Own\" }", "both a variable of 'Home' and a variable of 'Person'")]
    [InlineData("\"home_id\": { \"type\": \"int\" }", "both the key of 'Homes' and a variable")]
    [InlineData("\"place\": { \"type\": \"int\", \"member\": \"Home\" }", "'Home' would be both the 'Home' of a 'Person'")]
    public void A_variable_whose_name_is_taken_is_reported_in_its_file(string variable, string message)
    {
        var project = Generate(Model + "}", $"{{ \"read\": {{\n{variable} }} }}");

        var diagnostic = Assert.Single(project.Diagnostics);
        var place = diagnostic.Location.GetLineSpan();
        Assert.Equal(("OG2003", "/model/people.json", 1), (diagnostic.Id, place.Path, place.StartLinePosition.Line));
        Assert.Contains(message, diagnostic.GetMessage(null), StringComparison.Ordinal);
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Theory]
    [InlineData(
        "[CalcFunction] static void R(Person p) { if (p.Wages < 0) { p.Tax = 0; return; } if (p.Wages < 9) p.Tax = 1; else p.Tax "
        + "= 2; }")]
    [InlineData("[CalcFunction] static void R(Home h) { if (h.People.Count == 2) h.People[1].Tax = 1; h.Total = 0; }")]
    [InlineData(
        "[CalcFunction] static void R(Home h) { foreach (var p in h.People) p.Tax = 0; h.People.MinBy(p => p.Wages).Tax = 1; }")]
    [InlineData(
        "[CalcFunction] static void @class(in Home run, Person tile) { var Layout = run.Rent; var passed = Layout + 1; tile.Tax "
        + "= passed; }")]
    [InlineData("[CalcFunction(Derivatives = true, Dependencies = true)] static void Nothing(Person p) { }")]
    [InlineData("[CalcFunction(Derivatives = true)] static void R(Home h) "
        + "{ var n = 1.0; foreach (var p in h.People) n += h.People.Count; h.Total = n * h.Rent; }")]
    [InlineData("[CalcFunction] static void Never(Home h) => throw new InputException(\"Never.\");")]
    public void Sound_code_draws_no_warning(string rules)
    {
        var project = Generate(Model + rules + "}");

        Assert.Empty(project.Diagnostics);
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Fact]
    public Task The_generated_code_is_as_reviewed()
    {
        var project = Generate(Model + """
            [CalcFunction]
            static void Run(Home home)
            {
                home.Total = Math.Max(home.Rent - home.People.Sum(p => p.Wages), 0);
                foreach (var person in home.People) person.Tax = -home.Total / home.People.Count;
            }
            }
            """);

        return Verify(string.Concat(new[] { "Homes.g.cs", "People.Row.g.cs", "Rules.Run.Kernel.g.cs" }.Select(project.Generated)))
            .UseDirectory("Snapshots");
    }

    private static ModelProject Generate(string source, string? people = null) => ModelProject.Generate(
        source,
        ("homes.json", """
            { "read": { "rent": { "member": "Rent", "type": "float" } },
              "calc": { "total": { "member": "Total", "type": "float" } } }
            """),
        ("firms.json", "{}"),
        ("people.json", people ?? """
            { "read": { "wages": { "member": "Wages", "type": "float" } },
              "calc": { "tax": { "member": "Tax", "type": "float" } } }
            """));
}
