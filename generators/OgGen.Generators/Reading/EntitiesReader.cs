using Microsoft.CodeAnalysis;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Model;

namespace OgGen.Generators.Reading;

/// <summary>
/// Fits a project's entities together and reads their variables. A membership at fault is left out, so that the rest of the
/// project still compiles.
/// </summary>
internal sealed class EntitiesReader
{
    private readonly List<DiagnosticInfo> diagnostics = [];
    private readonly Dictionary<string, Declared> byName = [];

    public static (EquatableArray<EntitiesModel> Models, EquatableArray<DiagnosticInfo> Diagnostics) Read(
        IEnumerable<(EntityDeclaration Class, EquatableArray<AdditionalFile> Files)> entities, CancellationToken cancellation)
    {
        var reader = new EntitiesReader();
        foreach (var (declaration, files) in entities)
        {
            reader.byName[declaration.Records.Type.FullName] = new(declaration, files);
        }

        var all = reader.byName.Values.OrderBy(entity => entity.Type.FullName, StringComparer.Ordinal).ToList();
        all.ForEach(reader.Link);
        var models = all.OrderBy(entity => entity.Depth).GroupBy(entity => entity.Outermost)
            .Select(together => reader.Read([.. together], cancellation))
            .OfType<EntitiesModel>()
            .ToEquatableArray();
        return (models, reader.diagnostics.ToEquatableArray());
    }

    private void Link(Declared entity)
    {
        if (entity.IsLinked || entity.IsUnderway)
        {
            return;
        }

        entity.IsUnderway = true;
        foreach (var link in entity.Class.Groups)
        {
            Report(GroupDiagnostics.BadRoles, link.Location, link.RolesFault);
            if (!byName.TryGetValue(link.Group, out var group))
            {
                Report(GroupDiagnostics.BadMembership, link.Location, $"'{link.Group.Replace("global::", "")}' is not an entity "
                    + "of this project. Name the class that is marked [Entity], not its row.");
                continue;
            }

            Link(group);
            var obstacle = Obstacle(entity, group);
            Report(GroupDiagnostics.BadMembership, link.Location, obstacle);
            entity.Links.AddRange(obstacle is null ? [(link, group)] : []);
        }

        (entity.IsUnderway, entity.IsLinked) = (false, true);
    }

    private static string? Obstacle(Declared member, Declared group)
    {
        var (inner, outer) = (member.Type.Name, group.Type.Name);
        return group.IsUnderway ? $"'{inner}' would be a member of itself{(group == member ? "" : $", through '{outer}'")}."
            : member.Links.Exists(link => link.Group == group) ? $"'{inner}' is already a member of '{outer}'. Say it once."
            : member.Links.Count > 0 && member.Outermost != group.Outermost
                ? $"'{inner}' would be in both '{member.Outermost.Type.Name}' and '{group.Outermost.Type.Name}', and nothing "
                    + "holds those together. Groups that cut across each other must be members of one outermost group."
            : member.Type.Accessibility != group.Type.Accessibility
                ? $"'{inner}' and '{outer}' refer to each other, so make both {group.Type.Accessibility}."
            : null;
    }

    private EntitiesModel? Read(List<Declared> together, CancellationToken cancellation)
    {
        var (names, entities, roleOffset) = (new EntityNames(), new List<EntityModel?>(), Shapes.OffsetOf(together.Count));
        var memberships = together.ConvertAll(entity => entity.Links.Select(link => Membership(link.Declaration, link.Group))
            .ToEquatableArray());
        for (var i = 0; i < together.Count; i++)
        {
            TakeNames(names, together, i, memberships[i]);
        }

        for (var i = 0; i < together.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (entity, index) = (together[i], i);
            var (records, faults) = VariablesReader.Read(
                entity.Class.Records, entity.Files, variable => names.Take(index, entity.Row, variable));
            diagnostics.AddRange(faults);
            Report(
                GroupDiagnostics.BadMembership,
                entity.Class.Records.Location,
                i == 0 && entity.Class.IsKeyLocal ? $"'{entity.Type.Name}' is in no group for its keys to be local to." : null);
            entities.Add(records is null ? null : new(
                records,
                entity.Class.Key,
                entity.Class.IsKeyLocal && i > 0,
                memberships[i],
                new([.. entity.Groups.Select(group => together.IndexOf(group)).OrderBy(position => position)])));
        }

        return entities.Contains(null) ? null : new(entities.OfType<EntityModel>().ToEquatableArray());

        MembershipModel Membership(MembershipDeclaration link, Declared group)
        {
            var (offset, roleColumn) = (roleOffset, link.RoleColumn ?? EntityNames.InFiles(group.Row) + "_role");
            roleOffset += link.Roles?.Names.Count ?? 0;
            return new(together.IndexOf(group), link.Column ?? group.Class.Key, link.Roles, roleColumn, offset);
        }
    }

    private void TakeNames(EntityNames names, List<Declared> together, int index, EquatableArray<MembershipModel> memberships)
    {
        var entity = together[index];
        Take(entity.Class.Records.Location, names.TakeInFiles(entity.Class.Key, $"the key of '{entity.Type.Name}'"));
        Take(entity.Class.Records.Location,
            names.TakeInFiles(EntityNames.InFiles(entity.Type.Name), $"the list of '{entity.Type.Name}'"));
        foreach (var group in entity.Groups)
        {
            Take(entity.Class.Records.Location, names.TakeInCode(index, group.Row, $"the '{group.Row}' of a '{entity.Row}'"));
            Take(entity.Class.Records.Location, names.TakeInCode(together.IndexOf(group), entity.Type.Name, "a list of members"));
        }

        for (var i = 0; i < memberships.Count; i++)
        {
            var (link, (declaration, group)) = (memberships[i], entity.Links[i]);
            Take(declaration.Location, names.TakeInFiles(link.Column, $"the key of '{group.Type.Name}'"));
            if (link.Roles is not null)
            {
                Take(
                    declaration.Location, names.TakeInFiles(link.RoleColumn, $"the role of a '{entity.Row}' in a '{group.Row}'"));
                Take(declaration.Location, names.TakeInCode(index, group.Row + "Role", "a role"));
                Take(declaration.Location, names.TakeInCode(link.Group, entity.Type.Name + "With", "a list of members"));
            }
        }

        void Take(LocationInfo? place, string? collision) => Report(GroupDiagnostics.NameCollision, place, collision);
    }

    private void Report(DiagnosticDescriptor descriptor, LocationInfo? place, string? message) =>
        diagnostics.AddRange(message is null ? [] : [DiagnosticInfo.Create(descriptor, place, message)]);

    private sealed class Declared(EntityDeclaration declaration, EquatableArray<AdditionalFile> files)
    {
        public EntityDeclaration Class => declaration;

        public EquatableArray<AdditionalFile> Files => files;

        public TypeDeclaration Type => declaration.Records.Type;

        public string Row => declaration.Records.Row;

        public List<(MembershipDeclaration Declaration, Declared Group)> Links { get; } = [];

        public bool IsUnderway { get; set; }

        public bool IsLinked { get; set; }

        public int Depth => Links.Select(link => link.Group.Depth + 1).DefaultIfEmpty().Max();

        public Declared Outermost => Links.Count == 0 ? this : Links[0].Group.Outermost;

        public IEnumerable<Declared> Groups => Links.SelectMany(link => link.Group.Groups.Append(link.Group)).Distinct();
    }
}
