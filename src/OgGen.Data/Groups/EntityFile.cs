using OgGen.Text;

namespace OgGen.Data;

/// <summary>
/// Reads the file of one entity. It also lists those of the entity's groups that no earlier file has, and may repeat any group's
/// inputs. This part has the header and the inputs.
/// </summary>
internal sealed partial class EntityFile
{
    private readonly TableReader table;
    private readonly Entity subject;
    private readonly EntityRows[] rows;

    // The subject's groups, outermost first, and then itself.
    private readonly Entity[] chain;
    private readonly bool[] isListedHere;
    private readonly Input[] inputs;

    // For each entity, the row of the record that the line in hand is about.
    private readonly int[] current;

    public EntityFile(TableReader table, Entity subject, EntityRows[] rows)
    {
        (this.table, this.subject, this.rows) = (table, subject, rows);
        (chain, current) = ([.. subject.Groups, subject], new int[rows.Length]);
        isListedHere = [.. rows.Select(each => each.Source is null && chain.Contains(each.Entity))];
        keyColumns = [.. rows.Select(each => chain.Contains(each.Entity) ? FindKey(each.Entity) : -1)];
        links = [.. Enumerable.Reverse(chain).SelectMany(entity => entity.Memberships).Select(link => (link, FindRole(link)))];
        foreach (var entity in chain.Where(entity => isListedHere[entity.Index]))
        {
            rows[entity.Index].Start(table, hasKeys: keyColumns[entity.Index] >= 0);
        }

        inputs = MatchInputs();
        table.Rows.NumericColumns = [.. inputs.Select(input => input.Position)];
        table.IdColumn = keyColumns[subject.Index] >= 0 ? keyColumns[subject.Index] : null;
    }

    public List<string> Ignored { get; } = [];

    public List<string> Warnings { get; } = [];

    public void Read()
    {
        while (table.Read())
        {
            FindRecords();
            foreach (var input in inputs)
            {
                Take(input);
            }
        }
    }

    private Input[] MatchInputs()
    {
        (Entity Owner, Column Column)[] variables =
            [.. chain.SelectMany(entity => entity.Schema.Columns.Select(column => (entity, column)))];
        var structure = keyColumns.Concat(links.Select(link => link.RoleColumn)).Where(position => position >= 0).Distinct()
            .ToList();

        // To the header, all are the variables of one kind of record, and keys and roles are among its results.
        var flat = variables.Select((variable, i) =>
            new Column(i, variable.Column.Name, variable.Column.Member, variable.Column.Type, variable.Column.Kind)
            {
                IsRequired = variable.Column.IsRequired && isListedHere[variable.Owner.Index],
            });
        var keys = structure.Select(
            (position, i) => new Column(variables.Length + i, table.Columns[position], "", ColumnType.Whole, ColumnKind.Input));
        var header = new HeaderMatch(table, new(flat.Concat(keys)));
        Ignored.AddRange(header.Ignored);
        Warnings.AddRange(header.Warnings);
        foreach (var other in rows.Select(each => each.Entity).Except(chain))
        {
            Warnings.AddRange(header.Ignored.Where(name => other.Schema.Find(name)?.Kind == ColumnKind.Input).Select(name =>
                $"{table.Name}: The column {name} is ignored, because it belongs in the file of {other.PluralName}."));
        }

        return
        [
            .. from match in header.Matches
               where match.Column.Index < variables.Length
               let variable = variables[match.Column.Index]
               let owner = rows[variable.Owner.Index]
               select new Input(match.Position, owner, variable.Column, owner.ValuesOf(variable.Column)),
        ];
    }

    private void Take(Input input)
    {
        var (position, owner, column, values) = input;
        var (value, row) = (table.Value(position, column.Type), current[owner.Entity.Index]);
        while (values.Count <= row)
        {
            values.Add(double.NaN);
        }

        if (double.IsNaN(values[row]))
        {
            // Adding zero turns -0 into 0.
            values[row] = value + 0.0;
        }
        else if (values[row] != value)
        {
            throw table.Error(
                position, $"{Quoting.Quote(table.Text(position))} differs from the {NumberText.Exact(values[row])} that "
                + $"{owner.Name(row)} already has (it is first on {owner.Line(row)}). A {owner.Entity.Name} has one "
                + $"{column.Name}, so give all its members the same.");
        }
    }

    private sealed record Input(int Position, EntityRows Owner, Column Column, List<double> Values);
}
