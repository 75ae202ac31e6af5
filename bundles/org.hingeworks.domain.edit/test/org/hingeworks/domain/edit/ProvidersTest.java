package org.hingeworks.domain.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.building.ModelBuilder;
import org.hingeworks.domain.provider.DomainItemProviderAdapterFactory;
import org.junit.jupiter.api.Test;

/** What a tree, a property sheet and an editing domain get from the providers. */
class ProvidersTest {
  private final DomainItemProviderAdapterFactory providers = new DomainItemProviderAdapterFactory();
  private final AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(providers);
  private final ModelBuilder builder = new ModelBuilder();
  private final Node foot = builder.node("Foot", 0, 0, 0);
  private final Node head = builder.node("Head", 0, 0, 3);
  private final Member column = builder.member("C[1]", foot, head, null);

  @Test
  void aTreeShowsItemsByTheirNames() {
    assertEquals(
        List.of("Node Foot", "Node Head", "Member C[1]"),
        items.getChildren(builder.model()).stream().map(items::getText).toList());
  }

  @Test
  void aPropertyHasItsNameAndItsMeaning() {
    var start = items.getPropertyDescriptor(column, "start");
    assertEquals(
        "Start: The first node.",
        start.getDisplayName(column) + ": " + start.getDescription(column));
  }

  @Test
  void anEditCanBeUndone() {
    var editing = new AdapterFactoryEditingDomain(providers, new BasicCommandStack());
    editing
        .getCommandStack()
        .execute(
            SetCommand.create(
                editing,
                column,
                DomainPackage.Literals.LINE_ELEMENT__END,
                builder.node("Other", 1, 0, 3)));
    assertEquals(List.of(), head.getMembers());
    editing.getCommandStack().undo();
    assertEquals(List.of(column), head.getMembers());
  }
}
