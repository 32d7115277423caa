using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace OgGen.Docs.Tests;

public partial class ArchitectureTests
{
    private static readonly Dictionary<string, XDocument> Projects = Manual.Files("*.csproj", "src")
        .Concat(Manual.Files("*.csproj", "generators"))
        .ToDictionary(file => Path.GetFileNameWithoutExtension(file), file => XDocument.Parse(Manual.Text(file)));

    [Fact]
    public void The_projects_use_what_the_table_says()
    {
        var table = Row().Matches(Manual.Text("docs/architecture.md"))
            .Select(row => $"{row.Groups[1]}: {row.Groups[2].Value.Replace("`", "", StringComparison.Ordinal).Trim()}");

        Assert.Equal(table.Order(), Projects.Keys.Select(name => $"{name}: {string.Join(", ", Uses(name).Order())}").Order());
    }

    [Fact]
    public void No_general_project_reaches_a_model()
    {
        var general = Row().Matches(Manual.Text("docs/architecture.md"))
            .Select(row => row.Groups[1].Value)
            .TakeWhile(name => name != "OgGen.Tax")
            .ToArray();

        Assert.Contains("OgGen.Commands", general);
        Assert.Empty(general.SelectMany(Uses).Except(general));
    }

    [Fact]
    public void Kernels_need_no_other_package() => Assert.All(
        typeof(Kernel).Assembly.GetReferencedAssemblies(),
        used =>
            Assert.True(File.Exists(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, $"{used.Name}.dll"))));

    /// <summary>A program that imports both namespaces would stop compiling.</summary>
    [Fact]
    public void No_two_namespaces_have_a_public_type_of_the_same_name()
    {
        var types = Projects.Keys.Where(name => name != "OgGen.Generators")
            .SelectMany(name => Assembly.Load(name).GetExportedTypes())
            .Where(type => !type.IsNested && type.Namespace?.Split('.')[0] == "OgGen");

        Assert.Empty(types.GroupBy(type => type.Name).Where(same => same.Count() > 1).Select(same => string.Join(" and ", same)));
    }

    private static IEnumerable<string> Uses(string project) => Projects[project].Descendants("ProjectReference")
        .Select(reference => reference.Attribute("Include")?.Value)
        .OfType<string>()
        .Select(path => Path.GetFileNameWithoutExtension(path));

    [GeneratedRegex(@"^\| `(OgGen[.\w]*)` \|[^|]*\|([^|]*)\|$", RegexOptions.Multiline)]
    private static partial Regex Row();
}
