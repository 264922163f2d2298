package dev.propwire.processor.read;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Looks into the bodies of setters, and of computed methods. This is the only class that links to
 * javac's tree API, which another compiler may lack. Names in a body are not yet resolved, so any
 * call counts as one that may signal, except for a few well-known ones.
 */
final class SetterBodies {
  /** The classes whose constructors and static methods only check, clamp or copy a value. */
  private static final Set<String> HARMLESS =
      Set.of(
          "Math",
          "StrictMath",
          "Objects",
          "String",
          "Boolean",
          "Integer",
          "Long",
          "Float",
          "Double",
          "Optional",
          "Arrays",
          "List",
          "Set",
          "Map",
          "ArrayList",
          "HashSet",
          "LinkedHashSet",
          "HashMap",
          "LinkedHashMap");

  private final Trees trees;

  /** Throws {@link IllegalArgumentException} if the environment is not javac's own. */
  SetterBodies(ProcessingEnvironment environment) {
    this.trees = Trees.instance(environment);
  }

  /** Returns whether a method of one parameter assigns a field, and calls nothing that may emit. */
  boolean assignsSilently(ExecutableElement setter, String field) {
    MethodTree method = trees.getTree(setter);
    if (method == null) {
      return false;
    }
    Scan scan = new Scan(field, setter.getParameters().get(0));
    scan.scan(method.getBody(), null);
    return scan.assigns && !scan.maySignal;
  }

  /** Returns the names that a method may use for fields of its own object. */
  Set<String> namesUsedBy(ExecutableElement method) {
    MethodTree tree = trees.getTree(method);
    Uses uses = new Uses();
    uses.scan(tree == null ? null : tree.getBody(), null);
    uses.bare.removeAll(uses.locals);
    uses.bare.addAll(uses.afterThis);
    return uses.bare;
  }

  private static final class Uses extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final Set<String> bare = new HashSet<>();
    private final Set<String> afterThis = new HashSet<>();
    private final Set<String> locals = new HashSet<>();

    @Override
    public @Nullable Void visitVariable(VariableTree local, @Nullable Void unused) {
      locals.add(local.getName().toString());
      return super.visitVariable(local, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
      bare.add(name.getName().toString());
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree member, @Nullable Void unused) {
      if (member.getExpression() instanceof IdentifierTree owner
          && owner.getName().contentEquals("this")) {
        afterThis.add(member.getIdentifier().toString());
      }
      return super.visitMemberSelect(member, null);
    }

    /** A method may have the name of a field. */
    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
      if (call.getMethodSelect() instanceof MemberSelectTree method) {
        scan(method.getExpression(), null);
      }
      return scan(call.getArguments(), null);
    }
  }

  private static final class Scan extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final String field;
    private final VariableElement parameter;
    private final Set<String> locals = new HashSet<>();
    private boolean assigns;
    private boolean maySignal;

    Scan(String field, VariableElement parameter) {
      this.field = field;
      this.parameter = parameter;
      locals.add(Mirrors.simpleName(parameter));
    }

    @Override
    public @Nullable Void visitVariable(VariableTree local, @Nullable Void unused) {
      locals.add(local.getName().toString());
      return super.visitVariable(local, null);
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
      assigns |= isField(assignment.getVariable());
      return super.visitAssignment(assignment, null);
    }

    @Override
    public @Nullable Void visitCompoundAssignment(
        CompoundAssignmentTree assignment, @Nullable Void unused) {
      assigns |= isField(assignment.getVariable());
      return super.visitCompoundAssignment(assignment, null);
    }

    private boolean isField(ExpressionTree target) {
      String text = target.toString();
      return text.equals("this." + field) || (text.equals(field) && !locals.contains(field));
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
      maySignal |= !isHarmless(call);
      return super.visitMethodInvocation(call, null);
    }

    private boolean isHarmless(MethodInvocationTree call) {
      if (!(call.getMethodSelect() instanceof MemberSelectTree method)) {
        return false;
      }
      String receiver = method.getExpression().toString();
      return isHarmlessClass(receiver)
          || (parameter.getSimpleName().contentEquals(receiver)
              && Mirrors.isClass(parameter.asType(), "java.lang.String"));
    }

    private static boolean isHarmlessClass(String name) {
      return HARMLESS.contains(name.replaceAll("^java\\.(lang|util)\\.|<.*>$", ""));
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
      maySignal |= !isHarmlessClass(creation.getIdentifier().toString());
      return super.visitNewClass(creation, null);
    }

    @Override
    public @Nullable Void visitMemberReference(
        MemberReferenceTree reference, @Nullable Void unused) {
      maySignal = true;
      return null;
    }

    @Override
    public @Nullable Void visitTry(TryTree statement, @Nullable Void unused) {
      maySignal |= !statement.getResources().isEmpty(); // Each is closed by a call.
      return super.visitTry(statement, null);
    }

    /** What builds an exception belongs to refusing the value. */
    @Override
    public @Nullable Void visitThrow(ThrowTree statement, @Nullable Void unused) {
      return null;
    }
  }
}
