using OgGen.Generators.Emitting.Kernels;
using OgGen.Generators.Model;
using OgGen.Generators.Reading;

namespace OgGen.Generators.Emitting.Groups;

/// <summary>Writes the class of an entity. That of the outermost group also describes and creates the others.</summary>
internal static class EntitySetEmitter
{
    public static GeneratedSource Emit(EntitiesModel model, int index)
    {
        var records = model.Entities[index].Records;
        var (name, row) = (CSharpText.Identifier(records.Type.Name), EntityRowEmitter.RowOf(model.Entities[index]));
        var code = CodeWriter.StartFile()
            .Line("#pragma warning disable CS0108 // A variable may hide a protected member.")
            .Blank();
        using (code.Surroundings(records.Type))
        using (code.Block($"partial class {name} : global::OgGen.EntitySet"))
        {
            code.Doc("summary", "Creates records whose variables are all zero.");
            code.Line($"{(index == 0 ? "public" : "internal")} {name}(global::OgGen.EntityGrouping grouping) "
                + $": base(grouping, {model.Entities[0].Records.Type.FullName}.Entities, {CSharpText.Literal(index)}) {{ }}");
            if (index == 0)
            {
                WriteConstructor(code.Blank(), model, name);
                WriteEntities(code.Blank(), model);
                WriteMembers(code, model, name);
            }

            RecordsEmitter.WriteValues(code, records);
            code.Blank().Doc("summary", "One record. Setting its variables changes it here.");
            code.Line($"public {row} this[int row] => ({row})base.RowAt(row);");
            RecordsEmitter.WriteColumns(code.Blank(), records);
        }

        return new($"{records.Type.HintName}.g.cs", code.ToString());
    }

    private static void WriteConstructor(CodeWriter code, EntitiesModel model, string name)
    {
        var (names, parameters, groups, roles) =
            (new Names(), new List<string> { "int count" }, new List<string>(), new List<string>());
        code.Doc("summary", "Creates groups and their members, whose variables are all zero.");
        code.Line("/// <param name=\"count\">The number of outermost groups.</param>");
        foreach (var entity in model.Entities)
        {
            foreach (var link in entity.Memberships)
            {
                var (member, group) = (entity.Records.Row, model.Entities[link.Group].Records.Row);
                groups.Add(Parameter("int", member + group, $"For each {member}, the row of its {group}, counted from zero."));
                roles.Add(link.Roles is null ? "null" : "global::System.Array.ConvertAll("
                    + $"{Parameter(link.Roles.Type, $"{member}{group}Role", "And its role there.")}, static role => (int)role)");
            }
        }

        code.Line($"public {name}({string.Join(", ", parameters)})");
        using var call = code.Indent();
        code.Line($": this(new global::OgGen.EntityGrouping(Entities, count, [{string.Join(", ", groups)}], "
            + $"[{string.Join(", ", roles)}])) {{ }}");

        string Parameter(string type, string wish, string meaning)
        {
            var parameter = names.Take(wish);
            code.Line($"/// <param name=\"{parameter.TrimStart('@')}\">{meaning}</param>");
            parameters.Add($"{type}[] {parameter}");
            return parameter;
        }
    }

    private static void WriteEntities(CodeWriter code, EntitiesModel model)
    {
        code.Doc("summary", "The entities, and how they belong together.");
        code.Line("public static global::OgGen.EntitySchema Entities { get; } = new(");
        using var arguments = code.Indent();
        using (code.Block("new global::OgGen.Entity[]", "},"))
        {
            foreach (var (records, key, isKeyLocal, _, _) in model.Entities)
            {
                code.Line($"new({InFiles(records.Row)}, {InFiles(records.Type.Name)}, {records.Type.FullName}.Columns.Schema, "
                    + $"{CSharpText.Literal(key)}, static grouping => new {records.Type.FullName}(grouping), "
                    + $"static () => new {records.Type.Sibling(records.Row)}()){(isKeyLocal ? " { IsKeyLocal = true }" : "")},");
            }
        }

        using var links = code.Block("static entities => new global::OgGen.Membership[]", "});");
        for (var member = 0; member < model.Entities.Count; member++)
        {
            foreach (var link in model.Entities[member].Memberships)
            {
                var roles = link.Roles is null ? "" : $" {{ RoleColumn = {CSharpText.Literal(link.RoleColumn)}, "
                    + $"Roles = [{string.Join(", ", link.Roles.Names.Select(InFiles))}], "
                    + $"FirstRole = {CSharpText.Literal(link.Roles.First)}, "
                    + $"RoleOffset = {CSharpText.Literal(link.RoleOffset)} }}";
                code.Line($"new(entities[{CSharpText.Literal(member)}], entities[{CSharpText.Literal(link.Group)}], "
                    + $"{CSharpText.Literal(link.Column)}){roles},");
            }
        }
    }

    private static void WriteMembers(CodeWriter code, EntitiesModel model, string name)
    {
        for (var member = 1; member < model.Entities.Count; member++)
        {
            var type = model.Entities[member].Records.Type;
            code.Blank().Doc("summary", $"The {type.Name} of all these groups.");
            code.Line($"public {type.FullName} {CSharpText.Identifier(type.Name)} => "
                + $"({type.FullName})base.Sets[{CSharpText.Literal(member)}];");
        }

        code.Blank().Doc("summary", "A copy, with the members, which shares each column with these until one side writes to it.");
        code.Line($"public {name} Clone() => ({name})base.CloneAll();");
    }

    private static string InFiles(string name) => CSharpText.Literal(EntityNames.InFiles(name));
}
