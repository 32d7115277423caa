namespace OgGen.Generators.Model;

/// <summary>How often a value changes.</summary>
internal enum Rate
{
    Constant,

    /// <summary>With the parameters: it is calculated once, when they are bound.</summary>
    Uniform,

    /// <summary>With each turn of a loop, alike in all lanes.</summary>
    PerTurn,

    /// <summary>With the record.</summary>
    Varying,
}

/// <summary>What a variable of a calc function holds while the function is expanded.</summary>
internal abstract class Value(TermType type)
{
    public TermType Type { get; } = type;
}

/// <summary>
/// One operation in the graph of a kernel. Calculating it never throws, whatever its operands hold, so it can be moved
/// out of a branch or run in lanes that do not need it. Its operands have lower ids.
/// </summary>
internal sealed class Node(int id, Op op, TermType type, Node[] operands) : Value(type)
{
    public int Id { get; } = id;

    public Op Op { get; } = op;

    public Node[] Operands { get; } = operands;

    /// <summary>The C# of a member, a method or a shared value; or the message of a fault.</summary>
    public string Text { get; init; } = "";

    /// <summary>The value of a constant, or the table of a row.</summary>
    public double Number { get; init; }

    /// <summary>What an input reads, or a store or a definition sets.</summary>
    public Cell? Cell { get; init; }

    /// <summary>The innermost loop in which it changes.</summary>
    public Loop? Loop { get; init; }

    /// <summary>The loop that a loop node runs.</summary>
    public Loop? Body { get; init; }

    public Origin Origin { get; init; }

    public Visibility Visibility { get; set; } = Visibility.Public;

    /// <summary>The author's name for it.</summary>
    public string? Name { get; set; }

    /// <summary>What a carried variable holds in the next turn.</summary>
    public Node? Next { get; set; }

    /// <summary>In a loop this is only a lower bound, until the graph is complete.</summary>
    public Rate Rate { get; set; }

    /// <summary>Its type in scalar code. An enum is an int there, unless it has been cast back for a library function.</summary>
    public string ScalarType => Op == Op.Library ? Type.Name : Type.Plain.Name;

    public IEnumerable<Node> Sources => Next is null ? Operands : Operands.Append(Next);

    public bool Is(double constant) => Op == Op.Constant && Number == constant;

    public override int GetHashCode() => Id;
}

/// <summary>A column of one of a kernel's tables.</summary>
internal sealed record Cell(int Table, ColumnModel Column);

/// <summary>Where a node was first needed.</summary>
/// <param name="Rule">The name of the innermost calc function.</param>
/// <param name="Function">The key of the innermost function of any kind.</param>
internal readonly record struct Origin(string Rule, string Function);

/// <summary>A loop that is not unrolled.</summary>
internal sealed class Loop(Loop? parent)
{
    public Loop? Parent { get; } = parent;

    public int Depth { get; } = (parent?.Depth ?? 0) + 1;

    /// <summary>While it is expanded, the carried variable that says which lanes are in it.</summary>
    public Node? Active { get; set; }
}
