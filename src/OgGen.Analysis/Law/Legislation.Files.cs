using OgGen.Json;
using OgGen.Text;

namespace OgGen.Analysis;

/// <summary>A piece of a reform, and the law once it and all before it apply.</summary>
/// <param name="Name">Its file, or the names of its parameters.</param>
/// <param name="Title">What it changes, in words.</param>
/// <param name="Law">The law after it.</param>
public sealed record Provision(string Name, string Title, Legislation Law);

// The keys of reform files: whose they are, and how they make provisions.
public sealed partial class Legislation
{
    private const int MostTitles = 2;

    private LawPart Main => Reformable.FirstOrDefault() ?? throw new InputException("The model has no parameters to reform.");

    /// <summary>A whole reform as one provision, named by what it changes.</summary>
    /// <exception cref="ParameterException">The reform is refused.</exception>
    public Provision AsProvision(string name, IReadOnlyList<Adjustment> reform) =>
        new(name, TitleOf(reform.SelectMany(Keys).Select(NameOf)) ?? name, Adjust(reform));

    /// <summary>
    /// A reform a parameter at a time, in the order of its files. Parameters that are valid only together make one provision.
    /// </summary>
    /// <exception cref="ParameterException">The reform is refused.</exception>
    public IReadOnlyList<Provision> Provisions(params IReadOnlyList<Adjustment> reform)
    {
        var (provisions, before) = (new List<Provision>(), this);
        foreach (var file in reform)
        {
            var (whole, pending) = (before.Adjust(file), new List<string>());
            var groups = Keys(file).GroupBy(NameOf).ToList();
            for (var i = 0; i < groups.Count; i++)
            {
                pending.Add(groups[i].Key);
                var later = groups.Skip(i + 1).SelectMany(group => group).ToHashSet();
                if ((later.Count == 0 ? whole : before.TryAdjust(new Adjustment(Without(file.Json, later)))) is { } law)
                {
                    var name = string.Join(", ", pending);
                    provisions.Add(new(name, TitleOf(pending) ?? name, law));
                    pending.Clear();
                }
            }

            before = whole;
        }

        return provisions;
    }

    /// <summary>A reform whose last file also gives a parameter a value, or a row of values, from a year.</summary>
    public IReadOnlyList<Adjustment> Edit(
        IReadOnlyList<Adjustment> reform, ParameterDefinition parameter, int year, ParameterValue value)
    {
        var (part, last) = (PartOf(parameter), reform.Count > 0 ? reform[^1] : Adjustment.Empty);
        return [.. reform.SkipLast(1), part.Edit(part == Main ? last : new(Main.ChangesIn(last)), parameter, year, value)];
    }

    internal Legislation? TryAdjust(params IReadOnlyList<Adjustment> reform)
    {
        try
        {
            return Adjust(reform);
        }
        catch (ParameterException)
        {
            return null;
        }
    }

    /// <summary>The keys of a file that name parameters.</summary>
    internal IEnumerable<JsonMember> Keys(Adjustment file) =>
        Main.ChangesIn(file).Members.Where(key => key.Name != ReformFiles.SchemaKey);

    // The keys may sit one level down, under a member such as "policy".
    private static JsonItem Without(JsonItem json, HashSet<JsonMember> keys, int depth = 0) =>
        json.Kind != JsonKind.Map || depth > 1
            ? json
            : json.WithMembers(
            [
                .. json.Members.Where(member => !keys.Contains(member))
                    .Select(member => member with { Value = Without(member.Value, keys, depth + 1) }),
            ]);

    private string NameOf(JsonMember key) => key.Name.EndsWith(ReformFiles.SwitchSuffix, StringComparison.Ordinal)
        ? key.Name[..^ReformFiles.SwitchSuffix.Length]
        : ScheduleOf(key.Name)?.Name ?? key.Name;

    private string? TitleOf(IEnumerable<string> names)
    {
        string[] titles = [.. names.Select(name => Find(name.TrimStart('_'))?.Title).OfType<string>().Distinct()];
        return titles.Length == 0 ? null
            : titles.Length <= MostTitles ? string.Join("; ", titles)
            : $"{titles[0]}, and {titles.Length - 1} more changes";
    }

    /// <summary>
    /// For each part, the file with only its own keys; null if it has none. The main part judges all that are left.
    /// </summary>
    private Adjustment?[] Share(Adjustment file)
    {
        var (shares, main) = (new Adjustment?[parts.Length], Array.IndexOf(parts, Main));
        shares[main] = file;
        if (Reformable.Count() == 1)
        {
            return shares;
        }

        var foreign = Keys(file).GroupBy(Owner).Where(keys => keys.Key != main).ToList();
        foreach (var keys in foreign)
        {
            shares[keys.Key] = new(Main.ChangesIn(file).WithMembers([.. keys]));
        }

        shares[main] = foreign.Count == 0 ? file : file.WithRoot(Without(file.Json, [.. foreign.SelectMany(keys => keys)]));
        return shares;

        // A mistyped name goes to the part that can suggest the right one.
        int Owner(JsonMember key) =>
            Array.FindIndex(parts, part => part.IsReformable && part.Schema.Indices.Contains(key.Name)) is >= 0 and var owner
                ? owner
                : OwnerOfParameter(key);

        int OwnerOfParameter(JsonMember key) =>
            (Find(NameOf(key)) ?? Find(NearestName.Find(NameOf(key), Parameters.Select(known => known.Name)) ?? "")) is { } found
                ? Array.IndexOf(parts, PartOf(found))
                : main;
    }
}
