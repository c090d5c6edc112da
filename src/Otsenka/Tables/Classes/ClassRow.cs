namespace Otsenka.Tables.Classes;

/// <summary>A class with one of its links to a depreciation group, or with none.</summary>
/// <param name="Code">The code as the classifier spells it.</param>
/// <param name="Name">The class's name.</param>
/// <param name="Parent">The code of the class that holds it; empty at the top.</param>
/// <param name="Group">The depreciation group.</param>
/// <param name="Note">The assets that the link is confined to; empty where it serves the whole class.</param>
/// <param name="Position">Where the row stands in its source.</param>
internal sealed record ClassRow(string Code, string Name, string Parent, int? Group, string Note, int Position);
