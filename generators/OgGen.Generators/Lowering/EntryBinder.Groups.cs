using Microsoft.CodeAnalysis;
using OgGen.Generators.Diagnostics;
using OgGen.Generators.Model;

namespace OgGen.Generators.Lowering;

// A calc function that takes rows of entities. Its tables are all of the model's entities.
internal sealed partial class EntryBinder
{
    private readonly List<IParameterSymbol> rows = [];

    /// <returns>Whether the function is on entities.</returns>
    private bool BindEntities()
    {
        rows.AddRange(method.Parameters.Where(parameter => parameter.Type.IsEntityRow() || parameter.Type.IsMembers()));
        if (rows.Count == 0)
        {
            return false;
        }

        var first = rows[0].Type.IsMembers() ? EntitySymbols.MemberOf(rows[0].Type) : rows[0].Type;
        tables.AddRange(EntitySymbols.RowsWith(first).Select(row => (row, row.Name)));
        if (!method.ReturnsVoid)
        {
            Refuse(method, "it returns a value. Set a variable of its row, or remove the attribute if it is a helper");
        }

        return true;
    }

    private bool IsParameter(IParameterSymbol argument) =>
        !rows.Contains(argument, SymbolEqualityComparer.Default) && !argument.Type.IsRow()
        && !tables.Exists(table => types.ColumnsOf(table.Struct).Any(column =>
            argument.Name.Equals(column.Name, StringComparison.OrdinalIgnoreCase)
            || argument.Name.Equals(column.Member, StringComparison.OrdinalIgnoreCase)));

    private Binding? BindRow(IParameterSymbol argument, string modifier)
    {
        var (type, name) = (argument.Type, argument.Name);
        var subject = rows.OrderByDescending(row => TableOf(row.Type)).First();
        var isSubject = SymbolEqualityComparer.Default.Equals(argument, subject);
        var obstacle = type.IsMembers() ? $"it takes a list, '{name}'. Take the group, or remove the attribute if it is a helper"
            : type.IsRow() ? $"it takes both an entity and the plain record '{name}'. Make that an entity or part of one"
            : !type.IsEntityRow() ? $"it takes the variable '{name}' by itself. Read it from the row that has it"
            : modifier is "ref " or "out "
                ? $"a '{type.Name}' already stands for its record, so take '{name}' without {modifier.Trim()}"
            : !isSubject && !EntitySymbols.Linked(subject.Type).Contains(type, SymbolEqualityComparer.Default)
                ? $"it would run for each '{subject.Name}', and '{name}' is not one of that one's groups. "
                    + "Take the group of both, or remove the attribute if it is a helper"
            : null;
        if (obstacle is not null)
        {
            Refuse(argument, obstacle);
            return null;
        }

        return new(IsRecord: true, TableOf(type), null, "");
    }

    private int TableOf(ITypeSymbol row) => tables.FindIndex(table => SymbolEqualityComparer.Default.Equals(table.Struct, row));

    private void Refuse(ISymbol place, string reason) => Report(GroupDiagnostics.BadSignature, place, method.Name, reason);
}
