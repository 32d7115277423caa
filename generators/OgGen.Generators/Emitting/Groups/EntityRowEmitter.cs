using OgGen.Generators.Model;

namespace OgGen.Generators.Emitting.Groups;

/// <summary>Writes the row class of an entity: one record, from which its groups and members are reached.</summary>
internal static class EntityRowEmitter
{
    public static string RowOf(EntityModel entity) => entity.Records.Type.Sibling(entity.Records.Row);

    public static GeneratedSource Emit(EntitiesModel model, int index)
    {
        var records = model.Entities[index].Records;
        var row = CSharpText.Identifier(records.Row);
        var code = CodeWriter.StartFile()
            .Line("#pragma warning disable CS0108 // A variable may hide a protected member.")
            .Blank();
        using (code.Surroundings(records.Type))
        {
            code.Line($"/// <summary>One record of <see cref=\"{CSharpText.Identifier(records.Type.Name)}\"/>.</summary>");
            code.Line($"[global::OgGen.EntityRow(typeof({records.Type.FullName}), typeof({RowOf(model.Entities[0])}), "
                + $"{CSharpText.Literal(index)})]");
            using var body = code.Block($"{records.Type.Accessibility} sealed partial class {row} : global::OgGen.EntityRow");
            code.Line($"internal {row}() {{ }}");
            WriteVariables(code, records);
            WriteGroups(code, model, model.Entities[index]);
            WriteMembers(code, model, index);
            WriteIdentity(code, row);
        }

        return new($"{records.Type.HintName}.Row.g.cs", code.ToString());
    }

    private static void WriteVariables(CodeWriter code, RecordsModel records)
    {
        for (var i = 0; i < records.Variables.Count; i++)
        {
            var (variable, cell) = (records.Variables[i], $"base[{CSharpText.Literal(i)}]");
            var type = RecordsEmitter.TermTypeOf(variable);
            RecordsEmitter.Introduce(code, variable, i);
            code.Line($"public {type.Name} {variable.Member} "
                + $"{{ get => {Cells.Read(type, cell)}; set => {cell} = {Cells.Write(type, "value")}; }}");
        }
    }

    private static void WriteGroups(CodeWriter code, EntitiesModel model, EntityModel entity)
    {
        foreach (var position in entity.Groups)
        {
            var group = model.Entities[position];
            var offset = Mark(code, Shapes.OffsetOf(position), $"The {group.Records.Row} that it is in.");
            code.Line(
                $"public {RowOf(group)} {CSharpText.Identifier(group.Records.Row)} => ({RowOf(group)})base.GroupAt({offset});");
        }

        foreach (var link in entity.Memberships.Where(link => link.Roles is not null))
        {
            var group = model.Entities[link.Group].Records.Row;
            var offset = Mark(code, link.RoleOffset, $"Its role in its {group}.");
            code.Line($"public {link.Roles!.Type} {group}Role => ({link.Roles.Type})base.RoleAt({offset});");
        }
    }

    private static void WriteMembers(CodeWriter code, EntitiesModel model, int index)
    {
        for (var position = 0; position < model.Entities.Count; position++)
        {
            var members = model.Entities[position];
            var (list, name) = ($"global::OgGen.Members<{RowOf(members)}>", members.Records.Type.Name);
            if (members.Groups.Contains(index))
            {
                var offset = Mark(code, Shapes.OffsetOf(position), $"Its {name}, in the order of their rows.");
                code.Line($"public {list} {CSharpText.Identifier(name)} => base.MembersAt<{RowOf(members)}>({offset});");
            }

            if (members.Memberships.FirstOrDefault(link => link.Group == index) is { Roles: { } roles } membership)
            {
                var offset = Mark(code, membership.RoleOffset, $"Those of its {name} who have a role.");
                code.Line($"public {list} {name}With({roles.Type} role) => base.MembersAt<{RowOf(members)}>({offset}, "
                    + $"unchecked((int)role - {CSharpText.Literal(roles.First)}), {CSharpText.Literal(roles.Names.Count)});");
            }
        }
    }

    private static void WriteIdentity(CodeWriter code, string row)
    {
        code.Blank().Doc("summary", "Whether two are the same record.");
        code.Line($"public static bool operator ==({row}? left, {row}? right) => left?.Equals(right) ?? right is null;");
        code.Blank().Doc("summary", "Whether two are different records.");
        code.Line($"public static bool operator !=({row}? left, {row}? right) => !(left == right);");
        code.Blank().Line("/// <inheritdoc/>").Line("public override bool Equals(object? obj) => base.Equals(obj);");
        code.Blank().Line("/// <inheritdoc/>").Line("public override int GetHashCode() => base.GetHashCode();");
    }

    private static string Mark(CodeWriter code, int offset, string summary)
    {
        code.Blank().Doc("summary", summary).Line($"[global::OgGen.Link({CSharpText.Literal(offset)})]");
        return CSharpText.Literal(offset);
    }
}
